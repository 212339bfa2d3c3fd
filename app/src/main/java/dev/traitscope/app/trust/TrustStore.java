package dev.traitscope.app.trust;

import dev.traitscope.app.workspace.AtomicFiles;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.UUID;

/**
 * What the user has answered for each folder, one file a folder. It lies outside every project, so
 * none can bring its own answer. An answer holds for that very folder, and not for those below it.
 */
record TrustStore(Path directory) {
  private static final String VERSION = "1";

  enum Choice {
    UNASKED,
    TRUSTED,
    DECLINED
  }

  /** A file that is damaged or of another version trusts nothing. */
  Choice choiceFor(Path folder) {
    Properties stored = new Properties();
    try {
      stored.load(new StringReader(Files.readString(fileFor(folder))));
    } catch (IOException | IllegalArgumentException _) {
      return Choice.UNASKED;
    }
    if (!VERSION.equals(stored.getProperty("version"))
        || !folder.toString().equals(stored.getProperty("folder"))) {
      return Choice.UNASKED;
    }
    return switch (stored.getProperty("trusted", "")) {
      case "true" -> Choice.TRUSTED;
      case "false" -> Choice.DECLINED;
      default -> Choice.UNASKED;
    };
  }

  void store(Path folder, boolean trusted) throws IOException {
    Properties answer = new Properties();
    answer.setProperty("version", VERSION);
    answer.setProperty("folder", folder.toString());
    answer.setProperty("trusted", Boolean.toString(trusted));
    StringWriter text = new StringWriter();
    answer.store(text, "Traitscope");
    Files.createDirectories(directory);
    AtomicFiles.write(fileFor(folder), text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private Path fileFor(Path folder) {
    return directory.resolve(
        UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8)) + ".properties");
  }
}
