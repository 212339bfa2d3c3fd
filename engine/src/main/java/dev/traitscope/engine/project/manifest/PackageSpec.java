package dev.traitscope.engine.project.manifest;

import java.util.Optional;

/** Names a package as {@code name}, {@code name@1.2} or {@code name:1.2.3}, maybe after a URL. */
public record PackageSpec(String name, Optional<String> version) {
  public static PackageSpec parse(String text) {
    String[] parts = text.substring(text.indexOf('#') + 1).split("[@:]", 2);
    return new PackageSpec(parts[0], parts.length > 1 ? Optional.of(parts[1]) : Optional.empty());
  }

  public boolean matches(Manifest manifest) {
    return name.equals(manifest.name())
        && version
            .map(given ->
                manifest.version().equals(given)
                    || (manifest.semver() + ".").startsWith(given + "."))
            .orElse(true);
  }
}
