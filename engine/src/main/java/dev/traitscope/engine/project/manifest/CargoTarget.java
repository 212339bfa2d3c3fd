package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.source.Edition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One crate that a package builds, declared in its manifest or found where Cargo looks. */
public record CargoTarget(
    Kind kind, String name, Path root, Edition edition, List<String> requiredFeatures) {

  /** In the order in which they are offered. */
  public enum Kind {
    BIN,
    LIB,
    EXAMPLE,
    TEST,
    BENCH;

    public String plural() {
      return key() + (this == BENCH ? "es" : "s");
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public String crateName() {
    return name.replace('-', '_');
  }

  public String label() {
    return kind.key() + " " + name;
  }

  public static Optional<CargoTarget> library(Manifest manifest, Disk disk) {
    Optional<Table> declared = manifest.root().table("lib");
    Path root = declared.flatMap(lib -> lib.path("path")).orElse(manifest.inFolder("src/lib.rs"));
    if (declared.isEmpty()
        && !(disk.exists(root) && manifest.section().flag("autolib").orElse(true))) {
      return Optional.empty();
    }
    String name =
        declared.flatMap(lib -> lib.string("name")).orElse(manifest.name().replace('-', '_'));
    return Optional.of(
        new CargoTarget(Kind.LIB, name, root, manifest.edition(declared), List.of()));
  }

  /** Binaries, the one that {@code cargo run} would start first, then the library and examples. */
  public static List<CargoTarget> all(Manifest manifest, Disk disk) {
    Map<String, Path> binaries = rootsIn(manifest.inFolder("src/bin"));
    if (disk.exists(manifest.inFolder("src/main.rs"))) {
      binaries.put(manifest.name(), manifest.inFolder("src/main.rs"));
    }
    String preferred = manifest.section().string("default-run").orElse(manifest.name());
    List<CargoTarget> targets = programs(manifest, Kind.BIN, binaries);
    targets.sort(Comparator.comparing(target -> !target.name.equals(preferred)));
    library(manifest, disk).ifPresent(targets::add);
    targets.addAll(programs(manifest, Kind.EXAMPLE, rootsIn(manifest.inFolder("examples"))));
    return targets;
  }

  private static List<CargoTarget> programs(Manifest manifest, Kind kind, Map<String, Path> found) {
    List<CargoTarget> targets = new ArrayList<>();
    for (Table declared : manifest.root().tables(kind.key())) {
      String name =
          declared
              .string("name")
              .orElseThrow(() -> manifest.root().wrong(kind.key(), "given a name"));
      Path root =
          declared
              .path("path")
              .or(() -> Optional.ofNullable(found.get(name)))
              .or(() -> Optional.ofNullable(found.get(manifest.name())))
              .orElseThrow(
                  () -> declared.wrong("name", "that of a source file, or come with a `path`"));
      Edition edition = manifest.edition(Optional.of(declared));
      targets.add(
          new CargoTarget(kind, name, root, edition, declared.strings("required-features")));
    }
    Edition edition = manifest.edition(Optional.empty());
    boolean discoversByDefault = targets.isEmpty() || edition != Edition.E2015;
    if (manifest.section().flag("auto" + kind.key() + "s").orElse(discoversByDefault)) {
      found.forEach((name, root) -> {
        if (targets.stream()
            .noneMatch(known -> known.name.equals(name) || known.root.equals(root.normalize()))) {
          targets.add(new CargoTarget(kind, name, root, edition, List.of()));
        }
      });
    }
    return targets;
  }

  /** Each {@code name.rs} and {@code name/main.rs} of a folder. */
  private static Map<String, Path> rootsIn(Path folder) {
    Map<String, Path> roots = new TreeMap<>();
    for (Path entry : Disk.entries(folder)) {
      String name = Disk.nameOf(entry);
      if (Files.isRegularFile(entry.resolve("main.rs"))) {
        roots.put(name, entry.resolve("main.rs"));
      } else if (name.endsWith(".rs") && !name.startsWith(".")) {
        roots.put(name.substring(0, name.length() - ".rs".length()), entry);
      }
    }
    return roots;
  }
}
