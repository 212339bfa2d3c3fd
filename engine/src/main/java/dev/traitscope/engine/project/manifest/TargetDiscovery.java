package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.manifest.CargoTarget.Kind;
import dev.traitscope.engine.project.manifest.CargoTarget.Output;
import dev.traitscope.engine.source.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a package's targets: those that it declares, and those in the usual places. */
final class TargetDiscovery {
  private static final Set<String> CRATE_TYPES =
      Set.of("bin", "lib", "rlib", "dylib", "cdylib", "staticlib", "proc-macro");

  private final Manifest manifest;

  /** A file in one of the usual places, and the name that it would have. */
  private record Found(String name, Path root) {}

  TargetDiscovery(Manifest manifest) {
    this.manifest = manifest;
  }

  List<CargoTarget> all() {
    List<Found> binaries = rootsIn("src/bin");
    if (manifest.hasFile(manifest.inFolder("src/main.rs"))) {
      binaries.addFirst(new Found(manifest.name(), manifest.inFolder("src/main.rs")));
    }
    String preferred = manifest.section().string("default-run").orElse(manifest.name());
    List<CargoTarget> targets = programs(Kind.BIN, binaries);
    targets.sort(Comparator.comparing(target -> !target.name().equals(preferred)));
    library().ifPresent(targets::add);
    for (Kind kind : List.of(Kind.EXAMPLE, Kind.TEST, Kind.BENCH)) {
      targets.addAll(programs(kind, rootsIn(kind.plural())));
    }
    return List.copyOf(targets);
  }

  Optional<CargoTarget> library() {
    Optional<Table> declared = manifest.root().table("lib");
    Path usual = manifest.inFolder("src/lib.rs");
    if (declared.isEmpty()
        && !(manifest.hasFile(usual) && manifest.section().flag("autolib").orElse(true))) {
      return Optional.empty();
    }
    String name =
        declared.flatMap(lib -> lib.string("name")).orElse(manifest.name().replace('-', '_'));
    Path root =
        declared
            .flatMap(lib -> lib.path("path"))
            .or(() ->
                manifest.hasFile(usual) ? Optional.empty() : inEdition2015("src/" + name + ".rs"))
            .orElse(usual);
    return Optional.of(target(Kind.LIB, name, root, declared));
  }

  Optional<CargoTarget> script() {
    Table section = manifest.section();
    Path usual = manifest.inFolder("build.rs");
    Optional<Path> root =
        section.isString("build")
            ? section.path("build")
            : Optional.of(usual)
                .filter(_ -> section.flag("build").orElseGet(() -> manifest.hasFile(usual)));
    return root.map(file -> {
      String stem = Disk.nameOf(file).replaceFirst("\\.rs$", "");
      return target(Kind.SCRIPT, "build-script-" + stem, file, Optional.empty());
    });
  }

  static boolean isProcMacro(Table lib) {
    return lib.flag(lib.spelling("proc-macro")).orElse(false)
        || crateTypes(lib).contains("proc-macro");
  }

  private List<CargoTarget> programs(Kind kind, List<Found> found) {
    List<CargoTarget> targets = new ArrayList<>();
    for (Table table : manifest.root().tables(kind.key())) {
      String name =
          table.string("name").orElseThrow(() -> manifest.root().wrong(kind.key(), "given a name"));
      Path root = table.path("path").orElseGet(() -> rootOf(kind, table, name, found));
      targets.add(target(kind, name, root, Optional.of(table)));
    }
    List<CargoTarget> declared = List.copyOf(targets);
    boolean discoversByDefault = manifest.edition() != Edition.E2015 || declared.isEmpty();
    if (manifest.section().flag("auto" + kind.plural()).orElse(discoversByDefault)) {
      for (Found file : found) {
        if (declared.stream()
            .noneMatch(known ->
                known.name().equals(file.name)
                    || known.root().normalize().equals(file.root.normalize()))) {
          targets.add(target(kind, file.name, file.root, Optional.empty()));
        }
      }
    }
    return targets;
  }

  /** The file of a declared target that gives no path. */
  private Path rootOf(Kind kind, Table table, String name, List<Found> found) {
    List<Path> roots =
        found.stream().filter(file -> file.name.equals(name)).map(Found::root).toList();
    if (roots.size() > 1) {
      throw table.refusal(
          "name",
          "`"
              + name
              + "` could be "
              + roots.getFirst()
              + " or "
              + roots.getLast()
              + ": give a `path`");
    }
    Stream<String> olderPlaces =
        switch (kind) {
          case BIN ->
              Stream.of("src/" + name + ".rs", "src/main.rs", "src/bin/main.rs")
                  .skip(library().isPresent() ? 1 : 0);
          case BENCH -> Stream.of("src/bench.rs").filter(_ -> name.equals("bench"));
          default -> Stream.of();
        };
    return Stream.concat(
            roots.stream(), olderPlaces.flatMap(place -> inEdition2015(place).stream()))
        .findFirst()
        // Like a `path` that leads nowhere, this is refused where the package is the user's.
        .orElseGet(() ->
            table.resolve(
                "name", (kind == Kind.BIN ? "src/bin" : kind.plural()) + "/" + name + ".rs"));
  }

  private Optional<Path> inEdition2015(String place) {
    return Optional.of(manifest.root().resolve("name", place))
        .filter(file -> manifest.edition() == Edition.E2015 && manifest.hasFile(file));
  }

  private CargoTarget target(Kind kind, String name, Path root, Optional<Table> table) {
    boolean isTestedByDefault = kind == Kind.LIB || kind == Kind.BIN || kind == Kind.TEST;
    return new CargoTarget(
        kind,
        name,
        root,
        manifest.edition(table),
        output(kind, table),
        kind == Kind.LIB
            ? List.of()
            : table.map(its -> its.strings("required-features")).orElse(List.of()),
        table.flatMap(its -> its.flag("test")).orElse(isTestedByDefault),
        table.flatMap(its -> its.flag("harness")).orElse(true));
  }

  private static Output output(Kind kind, Optional<Table> table) {
    List<String> types = table.map(TargetDiscovery::crateTypes).orElse(List.of());
    if (kind != Kind.LIB && (kind != Kind.EXAMPLE || types.isEmpty() || types.contains("bin"))) {
      return Output.PROGRAM;
    }
    if (table.filter(TargetDiscovery::isProcMacro).isPresent()) {
      return Output.PROC_MACRO;
    }
    return types.isEmpty() || Stream.of("lib", "rlib", "dylib").anyMatch(types::contains)
        ? Output.RUST_LIBRARY
        : Output.FOREIGN_LIBRARY;
  }

  private static List<String> crateTypes(Table table) {
    String key = table.spelling("crate-type");
    if (!CRATE_TYPES.containsAll(table.strings(key))) {
      throw table.wrong(key, "a list of crate types, such as \"rlib\" and \"cdylib\"");
    }
    return table.strings(key);
  }

  /** Each {@code name.rs} and {@code name/main.rs} of a folder. */
  private List<Found> rootsIn(String folder) {
    List<Found> roots = new ArrayList<>();
    for (Path entry : Disk.entries(manifest.inFolder(folder))) {
      String name = Disk.nameOf(entry);
      if (name.startsWith(".")) {
        continue;
      }
      if (name.endsWith(".rs") && manifest.hasFile(entry)) {
        roots.add(new Found(name.substring(0, name.length() - ".rs".length()), entry));
      } else if (manifest.hasFile(entry.resolve("main.rs"))) {
        roots.add(new Found(name, entry.resolve("main.rs")));
      }
    }
    return roots;
  }
}
