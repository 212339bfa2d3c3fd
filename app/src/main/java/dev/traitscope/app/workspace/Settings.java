package dev.traitscope.app.workspace;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is remembered between launches. A missing or damaged value gives way to its default. */
public final class Settings {
  private static final String VERSION = "1";
  private static final int RECENT_PROJECTS = 8;

  private final Path file;
  private final Properties values = new Properties();
  private boolean fromNewerVersion;

  public Settings(Home home) {
    file = home.settings();
    try (Reader in = Files.newBufferedReader(file)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
    if (!values.getProperty("version", VERSION).equals(VERSION)) {
      fromNewerVersion = true;
      values.clear();
    }
    values.setProperty("version", VERSION);
  }

  public String text(String key, String fallback) {
    return values.getProperty(key, fallback);
  }

  /** The stored number, or the fallback if there is none within the range. */
  public double number(String key, double fallback, double least, double most) {
    try {
      double value = Double.parseDouble(text(key, ""));
      return least <= value && value <= most ? value : fallback;
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public boolean flag(String key) {
    return Boolean.parseBoolean(text(key, "false"));
  }

  public void set(String key, Object value) {
    values.setProperty(key, value.toString());
  }

  /** The projects that still exist, the latest first. */
  public List<Path> recentProjects() {
    return text("recent", "")
        .lines()
        .map(File::new)
        .filter(File::exists)
        .map(File::toPath)
        .toList();
  }

  void addRecentProject(Path project) {
    set(
        "recent",
        Stream.concat(Stream.of(project), recentProjects().stream())
            .distinct()
            .limit(RECENT_PROJECTS)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }

  /** Writes the file, unless it belongs to a version whose format this one does not know. */
  public void save() throws IOException {
    if (fromNewerVersion) {
      return;
    }
    StringWriter text = new StringWriter();
    values.store(text, "Traitscope");
    Files.createDirectories(file.getParent());
    AtomicFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
