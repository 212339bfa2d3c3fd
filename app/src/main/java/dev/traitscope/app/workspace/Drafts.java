package dev.traitscope.app.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Copies of unsaved text, which outlive a crash. Each is a header, a path, and then the text. */
record Drafts(Path folder) {
  private static final String HEADER = "traitscope draft 1";

  void update(Map<Path, String> unsaved, List<Path> saved) {
    try {
      for (Map.Entry<Path, String> file : unsaved.entrySet()) {
        keep(file.getKey(), file.getValue());
      }
      for (Path file : saved) {
        discard(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void keep(Path file, String text) throws IOException {
    Files.createDirectories(folder);
    AtomicFiles.write(
        draftOf(file),
        String.join("\n", HEADER, file.toUri().toString(), text).getBytes(StandardCharsets.UTF_8));
  }

  void discard(Path file) throws IOException {
    Files.deleteIfExists(draftOf(file));
  }

  /** The text of every draft, by the file that it belongs to. */
  Map<Path, String> all() throws IOException {
    Map<Path, String> drafts = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return drafts;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.draft")) {
      for (Path draft : files) {
        String[] parts =
            new String(Files.readAllBytes(draft), StandardCharsets.UTF_8).split("\n", 3);
        if (parts.length == 3 && parts[0].equals(HEADER)) {
          pathOf(parts[1]).ifPresent(file -> drafts.put(file, parts[2]));
        }
      }
    }
    return drafts;
  }

  private static Optional<Path> pathOf(String uri) {
    try {
      return Optional.of(Path.of(URI.create(uri)));
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  private Path draftOf(Path file) {
    return folder.resolve(
        UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + ".draft");
  }
}
