package dev.traitscope.engine.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Regenerates the name index from a toolchain's HTML documentation. The arguments are the folder
 * {@code share/doc/rust/html} and the folder of the index's resources.
 */
public final class StdIndexWriter {
  /** Their thousands of names are never modelled, and the module's own name says as much. */
  private static final Set<String> NOT_ENTERED = Set.of("intrinsics", "simd");

  /** The documentation shows every platform. Of these modules' children, ours has only some. */
  private static final Map<String, Set<String>> OF_OUR_PLATFORM =
      Map.of("arch", Set.of("x86_64"), "os", Set.of("fd", "linux", "raw", "unix"));

  private static final String UNSTABLE_NOTE =
      "<span class=\"item-info\"><div class=\"stab unstable\">";
  private static final Pattern ITEM_FILE =
      Pattern.compile(
          "(struct|enum|union|trait|type|fn|constant|static|macro|derive|attr|primitive)\\.(\\w+)\\.html");
  private static final Pattern REEXPORT =
      Pattern.compile("<dt id=\"reexport\\.(\\w+)[^>]*>(.*?)</dt>");
  private static final Pattern MEMBER =
      Pattern.compile(
          "<section"
              + " id=\"(?:method|tymethod|associatedconstant|associatedtype|variant)\\.(\\w+)[-\\d]*\"");
  private static final Pattern TYPE_LINK =
      Pattern.compile("title=\"(?:struct|enum|union) \\w+::([\\w:]+)\"");
  private static final Pattern CONST_FN = Pattern.compile(">pub const (unsafe )?fn ");
  private static final Pattern IMPL =
      Pattern.compile("<h3 class=\"code-header\">(.*?)(?:<div|</h3>)");
  private static final Pattern OTHERS_MEMBERS =
      Pattern.compile(
          "<h2 id=\"(deref-methods|trait-implementations|synthetic-|blanket-|implementors|foreign-impls)");

  private final SortedMap<String, SortedSet<String>> modules = new TreeMap<>();
  private final SortedMap<String, SortedSet<String>> members = new TreeMap<>();
  private final SortedMap<String, SortedSet<String>> impls = new TreeMap<>();
  private final SortedMap<String, SortedSet<String>> constFns = new TreeMap<>();

  private final Set<String> implHeaders = new HashSet<>();

  /** By the last name of the type whose page they are on, and then by its path. */
  private final Map<String, Map<String, Set<String>>> headersByType = new HashMap<>();

  private StdIndexWriter() {}

  public static void main(String[] args) throws IOException {
    StdIndexWriter index = new StdIndexWriter();
    Map<String, Set<String>> byCrate = new HashMap<>();
    for (String crate : List.of("std", "core", "alloc")) {
      index.readModule(Path.of(args[0], crate), "", false);
      StdIndexWriter alone = new StdIndexWriter();
      alone.readModule(Path.of(args[0], crate), "", false);
      byCrate.put(crate, alone.paths());
    }
    index.indexImpls();
    write(index.modules, Path.of(args[1], "modules.txt"));
    write(index.members, Path.of(args[1], "members.txt"));
    write(index.impls, Path.of(args[1], "impls.txt"));
    write(index.constFns, Path.of(args[1], "const-fns.txt"));
    write(lacking(byCrate), Path.of(args[1], "lacking.txt"));
  }

  /** For each smaller crate, the outermost paths of std that it does not have. */
  private static SortedMap<String, SortedSet<String>> lacking(Map<String, Set<String>> byCrate) {
    SortedMap<String, SortedSet<String>> lacking = new TreeMap<>();
    for (String crate : List.of("core", "alloc")) {
      Set<String> own = byCrate.getOrDefault(crate, Set.of());
      for (String path : byCrate.getOrDefault("std", Set.of())) {
        int last = path.lastIndexOf("::");
        if (!own.contains(path) && (last < 0 || own.contains(path.substring(0, last)))) {
          add(lacking, crate, path, false);
        }
      }
    }
    return lacking;
  }

  private Set<String> paths() {
    Set<String> paths = new HashSet<>();
    modules.forEach(
        (module, names) -> names.forEach(name -> paths.add(joined(module, name.replace("?", "")))));
    return paths;
  }

  private void readModule(Path folder, String path, boolean unstable) throws IOException {
    Matcher reexport = REEXPORT.matcher(Files.readString(folder.resolve("index.html")));
    while (reexport.find()) {
      add(modules, path, reexport.group(1), unstable || reexport.group(2).contains("unstable"));
    }
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    }
    for (Path entry : entries) {
      String name = entry.getFileName().toString();
      Matcher item = ITEM_FILE.matcher(name);
      if (item.matches()) {
        readItem(Files.readString(entry), path, item.group(1), item.group(2), unstable);
      } else if (Files.exists(entry.resolve("index.html"))) {
        String page = Files.readString(entry.resolve("index.html"));
        if (!isRedirect(page) && OF_OUR_PLATFORM.getOrDefault(path, Set.of(name)).contains(name)) {
          add(modules, path, name, unstable || isUnstable(page));
          if (NOT_ENTERED.contains(name)) {
            add(modules, name, "*", true);
          } else {
            readModule(entry, joined(path, name), unstable || isUnstable(page));
          }
        }
      }
    }
  }

  private void readItem(String page, String module, String kind, String name, boolean inUnstable) {
    if (isRedirect(page)) {
      return;
    }
    boolean unstable = inUnstable || isUnstable(page);
    if (!kind.equals("primitive")) {
      boolean macro = kind.equals("macro") || kind.equals("derive") || kind.equals("attr");
      add(modules, module, macro ? name + "!" : name, unstable);
    }
    if (kind.equals("fn") && page.contains("item-decl\"><code>pub const ")) {
      add(constFns, module, name, false);
    }
    if (kind.equals("type")) {
      return;
    }
    Matcher others = OTHERS_MEMBERS.matcher(page);
    Matcher member = MEMBER.matcher(page).region(0, others.find() ? others.start() : page.length());
    while (member.find()) {
      if (kind.equals("primitive") && isMemberOfBox(page, member.start())) {
        continue;
      }
      int after = page.indexOf("</section>", member.end()) + "</section>".length();
      add(members, joined(module, name), member.group(1), unstable || notesUnstable(page, after));
      if (CONST_FN.matcher(page).region(member.end(), after).find()) {
        add(constFns, name, member.group(1), false);
      }
    }
    Matcher header = IMPL.matcher(before(before(page, "<h2 id=\"synthetic-"), "<h2 id=\"blanket-"));
    while (header.find()) {
      implHeaders.add(header.group(1));
      if (kind.equals("struct") || kind.equals("enum")) {
        headersByType
            .computeIfAbsent(name, _ -> new HashMap<>())
            .computeIfAbsent(joined(module, name), _ -> new HashSet<>())
            .add(header.group(1));
      }
    }
  }

  /** Types that share a name, as the many {@code Iter}s do, are also listed under their paths. */
  private void indexNamesakes(String name, Map<String, Set<String>> headersByPath) {
    if (headersByPath.size() > 1) {
      headersByPath.forEach((path, headers) ->
          headers.stream()
              .flatMap(header -> ImplHeader.parse(header).stream())
              .filter(impl -> impl.type().equals(name))
              .forEach(impl -> add(impls, path, impl.trait(), false)));
    }
  }

  private void indexImpls() {
    headersByType.forEach(this::indexNamesakes);
    for (String header : implHeaders) {
      if (TYPE_LINK
          .matcher(header)
          .results()
          .noneMatch(link -> hidesBetterKnownType(link.group(1)))) {
        ImplHeader.parse(header).ifPresent(impl -> add(impls, impl.type(), impl.trait(), false));
      }
    }
  }

  /** Impls are kept by last names, so {@code mpmc::Receiver} must not pass for {@code mpsc}'s. */
  private boolean hidesBetterKnownType(String path) {
    String module = "";
    for (String name : path.split("::", -1)) {
      if (modules.containsKey(module) && modules.get(module).contains("?" + name)) {
        return true;
      }
      module = joined(module, name);
    }
    return path.startsWith("range::");
  }

  /** The page of slices also shows the impls of {@code Box<[T]>}. */
  private static boolean isMemberOfBox(String page, int member) {
    int header = page.lastIndexOf("<h3 class=\"code-header\">", member);
    return header >= 0
        && page.substring(header, page.indexOf("</h3>", header)).contains(">Box</a>");
  }

  private static boolean isRedirect(String page) {
    return page.contains("http-equiv=\"refresh\"");
  }

  private static boolean isUnstable(String page) {
    String heading =
        before(before(page, "<details class=\"toggle top-doc\""), "class=\"section-header\"");
    return heading.contains("class=\"stab unstable\"");
  }

  private static boolean notesUnstable(String page, int offset) {
    return page.startsWith(UNSTABLE_NOTE, offset)
        || (page.startsWith("<span class=\"item-info\">", offset)
            && before(page.substring(offset), "</div></span>").contains("stab unstable"));
  }

  private static String before(String text, String marker) {
    int found = text.indexOf(marker);
    return found < 0 ? text : text.substring(0, found);
  }

  private static String joined(String module, String name) {
    return module.isEmpty() ? name : module + "::" + name;
  }

  /** A name is stable if any of its uses is. */
  private static void add(
      SortedMap<String, SortedSet<String>> table, String owner, String name, boolean unstable) {
    SortedSet<String> names = table.computeIfAbsent(owner, _ -> new TreeSet<>());
    if (!unstable) {
      names.remove("?" + name);
      names.add(name);
    } else if (!names.contains(name)) {
      names.add("?" + name);
    }
  }

  private static void write(SortedMap<String, SortedSet<String>> table, Path file)
      throws IOException {
    StringBuilder text = new StringBuilder();
    table.forEach((owner, names) -> text.append(owner + " = " + String.join(" ", names) + "\n"));
    Files.writeString(file, text);
  }
}
