package dev.traitscope.engine.project.trusted;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.manifest.CargoTarget;
import dev.traitscope.engine.project.manifest.Manifest;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.toolchain.Toolchain;
import dev.traitscope.engine.toolchain.macros.MacroLibrary;
import dev.traitscope.engine.toolchain.macros.MacroServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Loads compiled macros. A library that has not been compiled again stays the same object. */
final class MacroLoader implements AutoCloseable {
  private final MacroServer server;
  private final Map<Path, Loaded> byFile = new HashMap<>();

  /** A library, and the root file of its crate. */
  record Loaded(MacroLibrary library, SourceFile root) {}

  MacroLoader(Toolchain toolchain) {
    this.server = MacroServer.of(toolchain);
  }

  void start() throws IOException {
    server.start();
  }

  synchronized Loaded load(Path file, Manifest manifest) throws IOException {
    long version = Files.getLastModifiedTime(file).toMillis();
    Loaded loaded = byFile.get(file);
    if (loaded == null || loaded.library().version() != version) {
      CargoTarget target = manifest.library().orElseThrow();
      String saved = new Disk(Map.of()).text(target.root());
      loaded =
          new Loaded(
              server.load(file, version),
              new SourceFile(target.root().toString(), saved, target.edition(), false));
      byFile.put(file, loaded);
    }
    return loaded;
  }

  @Override
  public void close() {
    server.close();
  }
}
