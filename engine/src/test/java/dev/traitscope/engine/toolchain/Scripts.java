package dev.traitscope.engine.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Shell scripts that stand in for a toolchain's programs. */
public final class Scripts {
  private Scripts() {}

  public static Path write(Path file, String script) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  /** A toolchain whose compiler tells about itself, and otherwise runs {@code script}. */
  public static Toolchain toolchain(Path sysroot, String version, String script)
      throws IOException {
    Path rustc =
        write(
            Files.createDirectories(sysroot.resolve("bin")).resolve("rustc"),
            """
            [ "$1" = -vV ] && printf 'host: x86_64-unknown-linux-gnu\\nrelease: %s\\n' && exit
            [ "$1" = --print ] && echo '%s' && exit
            %s
            """
                .formatted(version, sysroot, script));
    return Toolchain.behind(rustc).orElseThrow();
  }
}
