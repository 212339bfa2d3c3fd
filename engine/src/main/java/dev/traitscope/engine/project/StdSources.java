package dev.traitscope.engine.project;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The model std's files, from the class path. Their names start with {@code std/}. */
final class StdSources implements SourceLoader {
  private final Map<String, Optional<SourceFile>> loaded = new ConcurrentHashMap<>();

  @Override
  public Optional<SourceFile> load(String path) {
    return loaded.computeIfAbsent(path, StdSources::read);
  }

  private static Optional<SourceFile> read(String path) {
    // Asking the module skips a search of the whole JDK for each file.
    Module module = StdSources.class.getModule();
    try (InputStream in = module.getResourceAsStream("dev/traitscope/engine/" + path)) {
      if (in == null) {
        return Optional.empty();
      }
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Optional.of(new SourceFile(path, text, Edition.E2024, true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
