package dev.traitscope.engine.index;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What the real std has. Ask before reporting a missing name, method or impl: if the real std has
 * it, the answer is "unsupported". The index is read on the first question.
 *
 * <p>A type or trait is given by its last name alone, such as {@code Vec}, {@code u8} or {@code
 * Iterator}. The nameless primitives are {@code slice}, {@code array}, {@code tuple}, {@code unit},
 * {@code pointer}, {@code reference}, {@code fn} and {@code never}. In an impl, a reference can
 * also be given with its target, as {@code &str}, whether it is {@code mut} or not.
 */
public final class StdIndex {
  private StdIndex() {}

  /**
   * Whether a module has this item, as in {@code collections::HashMap} or {@code println}. The few
   * modules whose insides are not listed may have anything.
   */
  public static boolean hasPath(String pathBelowStd) {
    String parent = parentOf(pathBelowStd);
    String name = lastName(pathBelowStd);
    return isUnlisted(pathBelowStd)
        || Loaded.MODULES.lists(parent, name)
        || Loaded.MODULES.lists(parent, name + "!")
        || Loaded.MEMBERS.lists(parent, name);
  }

  /** Whether a module has this item, but only for unstable Rust. */
  public static boolean isUnstable(String pathBelowStd) {
    return !isUnlisted(pathBelowStd)
        && Loaded.MODULES.listsAsUnstable(parentOf(pathBelowStd), lastName(pathBelowStd));
  }

  /** Whether a type or trait declares this method, constant, associated type or variant. */
  public static boolean hasMember(String owner, String member) {
    return Loaded.MEMBERS.owners().stream()
        .anyMatch(path -> lastName(path).equals(owner) && Loaded.MEMBERS.lists(path, member));
  }

  /** Whether this is the name of a struct, enum or union that implements anything. */
  public static boolean hasImpls(String type) {
    return traitsOf(type).findAny().isPresent();
  }

  /** Whether there is any impl of the trait for the type, whatever the arguments of either. */
  public static boolean hasImpl(String trait, String type) {
    return traitsOf(type).anyMatch(known -> known.equals(trait) || known.startsWith(trait + "<"));
  }

  /** Whether there is an impl of {@code trait<argument>} for the type, as {@code From<u8>}. */
  public static boolean hasImpl(String trait, String argument, String type) {
    Set<String> fitting = new HashSet<>(Set.of(trait + "<_>"));
    fitting.add(trait + "<" + argument + ">");
    if (argument.startsWith("&")) {
      fitting.add(trait + "<&_>");
    }
    if (argument.equals(type)) {
      fitting.add(trait);
    }
    return traitsOf(type).anyMatch(fitting::contains);
  }

  /** The paths of the types that share this name with another, and that implement the trait. */
  public static List<String> namesakesImplementing(String trait, String type) {
    return Loaded.IMPLS.owners().stream()
        .filter(path -> path.endsWith("::" + type) && hasImpl(trait, path))
        .sorted()
        .toList();
  }

  /** Whether a function is {@code const}. Its owner is a type's name, or its module's path. */
  public static boolean isConstFn(String owner, String name) {
    return Loaded.CONST_FNS.lists(owner, name);
  }

  /**
   * The stable items of each module, by its path. The root's path is empty. A macro has its {@code
   * !}.
   */
  public static SortedMap<String, List<String>> stableItems() {
    return Loaded.MODULES.stable();
  }

  /** The stable members of each type and trait, by its path. */
  public static SortedMap<String, List<String>> stableMembers() {
    return Loaded.MEMBERS.stable();
  }

  private static boolean isUnlisted(String pathBelowStd) {
    return Loaded.MODULES.lists(pathBelowStd.split("::", 2)[0], "*");
  }

  private static Stream<String> traitsOf(String type) {
    return Loaded.IMPLS.owners().stream()
        .filter(owner -> owner.equals(type) || (type.equals("reference") && owner.startsWith("&")))
        .flatMap(owner -> Loaded.IMPLS.names(owner).stream());
  }

  private static String parentOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf("::")));
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf(':') + 1);
  }

  private static final class Loaded {
    static final NameListing MODULES = NameListing.read("modules.txt");
    static final NameListing MEMBERS = NameListing.read("members.txt");
    static final NameListing IMPLS = NameListing.read("impls.txt");
    static final NameListing CONST_FNS = NameListing.read("const-fns.txt");
  }
}
