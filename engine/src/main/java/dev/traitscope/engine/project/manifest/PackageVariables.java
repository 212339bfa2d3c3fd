package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.project.Disk;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The environment variables in which Cargo tells the compiler about a package. */
public final class PackageVariables {
  private static final List<String> COPIED =
      List.of("description", "homepage", "repository", "license", "rust-version");

  private PackageVariables() {}

  public static Map<String, String> of(Manifest manifest) {
    Map<String, String> env = new HashMap<>();
    for (String key : COPIED) {
      String variable = "CARGO_PKG_" + key.toUpperCase(Locale.ROOT).replace('-', '_');
      env.put(variable, manifest.holderOf(key).string(key).orElse(""));
    }
    Version version = manifest.semver();
    env.put("CARGO_PKG_NAME", manifest.name());
    env.put("CARGO_PKG_VERSION", manifest.version());
    env.put("CARGO_PKG_VERSION_MAJOR", Long.toString(version.major()));
    env.put("CARGO_PKG_VERSION_MINOR", Long.toString(version.minor()));
    env.put("CARGO_PKG_VERSION_PATCH", Long.toString(version.patch()));
    env.put("CARGO_PKG_VERSION_PRE", version.preRelease());
    env.put("CARGO_PKG_AUTHORS", String.join(":", manifest.holderOf("authors").strings("authors")));
    env.put("CARGO_PKG_LICENSE_FILE", file(manifest, "license-file"));
    env.put("CARGO_PKG_README", readme(manifest));
    env.put("CARGO_MANIFEST_DIR", manifest.folder().toString());
    env.put("CARGO_MANIFEST_PATH", Disk.identity(manifest.root().file()).toString());
    return env;
  }

  /** An inherited path is told from the package's folder, like its own. */
  private static String file(Manifest manifest, String key) {
    Table holder = manifest.holderOf(key);
    return holder == manifest.section()
        ? holder.string(key).orElse("")
        : manifest.folder().relativize(Disk.identity(holder.path(key).orElseThrow())).toString();
  }

  private static String readme(Manifest manifest) {
    Table holder = manifest.holderOf("readme");
    if (holder.isString("readme")) {
      return file(manifest, "readme");
    }
    return holder
        .flag("readme")
        .map(has -> has ? "README.md" : "")
        .or(() ->
            Stream.of("README.md", "README.txt", "README")
                .filter(name -> manifest.hasFile(manifest.inFolder(name)))
                .findFirst())
        .orElse("");
  }
}
