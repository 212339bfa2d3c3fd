package dev.traitscope.app.workspace;

import java.nio.file.Path;

/** The folder where the app keeps settings, drafts and the user's copies of the samples. */
public record Home(Path folder) {
  /** {@code TRAITSCOPE_HOME} if it is set, or else the platform's place for an app's data. */
  public static Home ofUser() {
    String chosen = System.getenv("TRAITSCOPE_HOME");
    return new Home(
        chosen != null && !chosen.isEmpty()
            ? Path.of(chosen).toAbsolutePath()
            : dataFolder().resolve("traitscope"));
  }

  /** Where Cargo builds for trusted projects. It may be deleted at any time. */
  public Path builds() {
    return folder.resolve("builds");
  }

  /** Where the user's answers on trusting folders are kept. */
  public Path trust() {
    return folder.resolve("trust");
  }

  Path settings() {
    return folder.resolve("settings.properties");
  }

  Path drafts() {
    return folder.resolve("drafts");
  }

  Path samples() {
    return folder.resolve("samples");
  }

  Path scratch() {
    return folder.resolve("scratch");
  }

  private static Path dataFolder() {
    String system = System.getProperty("os.name");
    Path home = Path.of(System.getProperty("user.home"));
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support");
    }
    String named = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_DATA_HOME");
    return named != null && !named.isEmpty() ? Path.of(named) : home.resolve(".local/share");
  }
}
