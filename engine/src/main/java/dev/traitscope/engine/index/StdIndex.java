package dev.traitscope.engine.index;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;

/**
 * What the real std has. Ask before reporting a missing name, method or impl: if the real std has
 * it, the answer is "unsupported". The index is read on the first question.
 *
 * <p>A type or trait is given by its last name alone, such as {@code Vec}, {@code u8} or {@code
 * Iterator}. The nameless primitives are {@code slice}, {@code array}, {@code tuple}, {@code unit},
 * {@code pointer}, {@code reference}, {@code fn} and {@code never}.
 */
public final class StdIndex {
  private StdIndex() {}

  /** Whether a module has this item, as in {@code collections::HashMap} or {@code println}. */
  public static boolean hasPath(String pathBelowStd) {
    return facts().contains("path " + pathBelowStd);
  }

  /** Whether a type or trait declares this method, constant, associated type or variant. */
  public static boolean hasMember(String owner, String member) {
    return facts().contains("member " + owner + " " + member);
  }

  /** Whether there is any impl of the trait for the type, whatever the arguments of either. */
  public static boolean hasImpl(String trait, String type) {
    return facts().contains("impl " + type + " " + trait);
  }

  private static Set<String> facts() {
    return Loaded.FACTS;
  }

  private static final class Loaded {
    static final Set<String> FACTS = read();

    /** Each line is a kind, an owner and the owner's names. */
    private static Set<String> read() {
      Set<String> facts = new HashSet<>();
      try (InputStream in = StdIndex.class.getResourceAsStream("std-names.txt")) {
        String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        text.lines().forEach(facts::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return facts;
    }
  }
}
