package dev.traitscope.engine.agreement;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.traitscope.engine.verify.Rustc;
import dev.traitscope.engine.verify.Verifier;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The toolchain to compare with. Without the one that we model, a comparison is skipped. */
final class Installed {
  private Installed() {}

  static Rustc rustc() {
    Optional<Rustc> found = Rustc.find();
    assumeTrue(found.isPresent(), Verifier.NO_RUSTC);
    Rustc rustc = found.orElseThrow();
    assumeTrue(rustc.isModelled(), "rustc " + rustc.version() + " is not the one that we model");
    return rustc;
  }

  /** The folder of the toolchain's own HTML documentation. */
  static Path documentation(Rustc rustc) throws IOException {
    Process process =
        new ProcessBuilder(rustc.executable().toString(), "--print", "sysroot").start();
    try (InputStream out = process.getInputStream()) {
      String sysroot = new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
      Path folder = Path.of(sysroot, "share", "doc", "rust", "html");
      assumeTrue(Files.isDirectory(folder), "the rust-docs component is not installed");
      return folder;
    }
  }
}
