package dev.traitscope.engine.project.manifest;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Where a package comes from. */
public sealed interface Origin {
  /** A folder of the user's. */
  record Folder(Path path) implements Origin {}

  /** A registry, by its name in Cargo's configuration or by the address of its index. */
  record Registry(String nameOrIndex) implements Origin {
    public static final Registry DEFAULT = new Registry("crates-io");

    static Registry of(String nameOrIndex) {
      boolean isDefault =
          Git.canonical(nameOrIndex).equals("https://github.com/rust-lang/crates.io-index");
      return isDefault ? DEFAULT : new Registry(nameOrIndex);
    }
  }

  /**
   * A git repository.
   *
   * @param url in the one spelling that {@link #canonical} gives
   * @param name of the branch, tag or revision
   */
  record Git(String url, Pin pin, String name) implements Origin {
    /** How the commit is named. */
    public enum Pin {
      HEAD,
      BRANCH,
      TAG,
      REV;

      public String key() {
        return name().toLowerCase(Locale.ROOT);
      }
    }

    /** The repository of a table that has the key {@code git}. */
    static Git read(Table entry) {
      String url = canonical(entry.string("git").orElseThrow());
      if (!url.contains("://")) {
        throw entry.wrong("git", "a URL, such as one that starts with `https://` or `ssh://`");
      }
      List<Pin> pins = pinsIn(entry);
      if (pins.size() > 1) {
        throw entry.refusal("git", "only one of `branch`, `tag` and `rev` may be given");
      }
      return pins.isEmpty()
          ? new Git(url, Pin.HEAD, "")
          : new Git(url, pins.getFirst(), entry.string(pins.getFirst().key()).orElseThrow());
    }

    static List<Pin> pinsIn(Table entry) {
      return Stream.of(Pin.BRANCH, Pin.TAG, Pin.REV).filter(pin -> entry.has(pin.key())).toList();
    }

    /** Cargo takes these spellings of an address for the same repository. */
    public static String canonical(String url) {
      String trimmed = url.replaceFirst("/$", "");
      String lower = trimmed.toLowerCase(Locale.ROOT);
      String address =
          lower.matches("\\w+://github\\.com/.*") ? lower.replaceFirst("^\\w+", "https") : trimmed;
      return address.replaceFirst("\\.git$", "");
    }
  }
}
