package dev.traitscope.engine.verify;

import dev.traitscope.engine.compile.Compilation;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.SourceLoader;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.toolchain.Command;
import dev.traitscope.engine.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A copy of a program's text in a scratch folder, so that rustc sees unsaved edits too. */
final class Build {
  static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  /** One crate as we read it: each file's text by name, and the crates that it can name. */
  record Snapshot(
      CrateSource source,
      boolean isBinary,
      Map<String, String> files,
      Map<String, Snapshot> dependencies) {
    /** Loads the crate anew, to see each file that it reads: a macro may include any. */
    static Snapshot of(CrateSource source) {
      Map<String, String> files =
          new LinkedHashMap<>(Map.of(source.root().name(), source.root().text()));
      SourceLoader noting =
          path -> {
            Optional<SourceFile> found = source.files().load(path);
            found.ifPresent(file -> files.put(file.name(), file.text()));
            return found;
          };
      Crate crate =
          Compilation.of(
                  new CrateSource(
                      source.name(),
                      source.kind(),
                      source.root(),
                      source.options(),
                      source.dependencies(),
                      source.env(),
                      noting))
              .crate();
      Map<String, Snapshot> dependencies = new LinkedHashMap<>();
      for (CrateSource.Dependency dependency : source.dependencies()) {
        if (dependency instanceof CrateSource.Available available) {
          dependencies.put(available.name(), of(available.source()));
        }
      }
      boolean isBinary =
          source.kind() == CrateSource.Kind.BINARY
              || (source.kind() == CrateSource.Kind.EITHER && crate.main() != null);
      return new Snapshot(source, isBinary, files, dependencies);
    }

    Snapshot withFiles(Map<String, String> edited) {
      return new Snapshot(source, isBinary, edited, dependencies);
    }
  }

  private final Toolchain toolchain;
  private final Path folder;
  private final IdentityHashMap<CrateSource, Path> libraries = new IdentityHashMap<>();

  Build(Toolchain toolchain, Path folder) {
    this.toolchain = toolchain;
    this.folder = folder;
  }

  /**
   * Compiles the crate to {@code output}. A flag that starts with -Z turns rustc's own dumps on.
   */
  Command.Output compile(Snapshot crate, Path output, String... flags) throws IOException {
    Path sources = Files.createTempDirectory(folder, "src");
    for (Map.Entry<String, String> file : crate.files.entrySet()) {
      Path copy = inside(sources, file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, file.getValue());
    }
    CrateSource source = crate.source;
    // rustc is given our own name for the root, so that its messages and `file!()` have our names.
    Path workingFolder = Files.createDirectories(inside(sources, ""));
    String root = source.root().name();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                Path.of(root).isAbsolute() || root.startsWith("-")
                    ? inside(sources, root).toString()
                    : root,
                "--remap-path-prefix=" + sources + "=/",
                "--crate-name=" + source.name().replaceAll("\\W", "_"),
                "--crate-type=" + (crate.isBinary ? "bin" : "lib"),
                "--edition=" + source.edition().year(),
                "--cap-lints=allow",
                "--error-format=human",
                "--color=never",
                "-L",
                folder.toString(),
                "-o",
                output.toString()));
    source.features().forEach(feature -> arguments.add("--cfg=feature=\"" + feature + "\""));
    for (Map.Entry<String, Snapshot> dependency : crate.dependencies.entrySet()) {
      arguments.add("--extern=" + dependency.getKey() + "=" + library(dependency.getValue()));
    }
    arguments.addAll(List.of(flags));
    Map<String, String> environment = new HashMap<>(source.env());
    if (Stream.of(flags).anyMatch(flag -> flag.startsWith("-Z"))) {
      environment.put("RUSTC_BOOTSTRAP", "1");
    }
    return new Command(toolchain.rustc(), arguments, workingFolder, environment, TIME_LIMIT).run();
  }

  private Path library(Snapshot crate) throws IOException {
    Path built = libraries.get(crate.source);
    if (built == null) {
      String unique = Integer.toString(libraries.size());
      built =
          folder.resolve(
              "lib" + crate.source.name().replaceAll("\\W", "_") + "-" + unique + ".rlib");
      libraries.put(crate.source, built);
      if (compile(crate, built, "-Cmetadata=" + unique).exitCode() != 0) {
        throw new IOException(
            "rustc does not compile the dependency `" + crate.source.name() + "`");
      }
    }
    return built;
  }

  /** The file's whole path is repeated inside the folder, so relative module paths still hold. */
  private static Path inside(Path sources, String file) {
    Path absolute = Path.of(file).toAbsolutePath().normalize();
    return sources.resolve(Objects.requireNonNull(absolute.getRoot()).relativize(absolute));
  }
}
