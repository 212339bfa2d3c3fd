package dev.traitscope.engine.agreement;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.traitscope.engine.toolchain.Toolchain;
import dev.traitscope.engine.verify.Verifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The toolchain to compare with. Without the one that we model, a comparison is skipped. */
public final class Installed {
  private Installed() {}

  public static Toolchain rustc() {
    Optional<Toolchain> found = Toolchain.find();
    assumeTrue(found.isPresent(), Verifier.NO_RUSTC);
    Toolchain rustc = found.orElseThrow();
    assumeTrue(rustc.isModelled(), "rustc " + rustc.version() + " is not the one that we model");
    return rustc;
  }

  /** The folder of the toolchain's own HTML documentation. */
  static Path documentation(Toolchain rustc) {
    Path folder = rustc.sysroot().resolve("share/doc/rust/html");
    assumeTrue(Files.isDirectory(folder), "the rust-docs component is not installed");
    return folder;
  }
}
