package dev.traitscope.engine.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ToolchainTest {
  @TempDir Path folder;

  @Test
  void aLauncherIsAskedOnceAndInNoProjectsFolder() throws IOException {
    Toolchain real = Scripts.toolchain(folder.resolve("real"), "1.95.0", "");
    Path cargo = Scripts.write(real.rustc().resolveSibling("cargo"), "");
    Path log = folder.resolve("log");
    Path launcher =
        Scripts.write(
            folder.resolve("rustc"), "pwd >> '%s'; exec '%s' \"$@\"".formatted(log, real.rustc()));

    Toolchain found = Toolchain.behind(launcher).orElseThrow();

    assertThat(found.rustc()).isEqualTo(folder.resolve("real/bin/rustc"));
    assertThat(found.cargo()).contains(cargo);
    assertThat(found.isModelled()).isTrue();
    assertThat(log).hasContent("/");
  }

  @Test
  void aFileThatIsNoCompilerIsNotTakenForOne() throws IOException {
    assertThat(Toolchain.behind(Files.writeString(folder.resolve("notes.txt"), "text"))).isEmpty();
    assertThat(Toolchain.behind(Scripts.write(folder.resolve("greet"), "echo hello"))).isEmpty();
  }

  @Test
  void theVariableMayNameACommandOnTheSearchPathOrBeEmpty() throws IOException {
    Toolchain toolchain = Scripts.toolchain(folder, "1.2.3", "");
    String path = folder + "/bin";

    assertThat(Toolchain.find(Map.of("RUSTC", "rustc", "PATH", path))).contains(toolchain);
    assertThat(Toolchain.find(Map.of("RUSTC", "", "PATH", path))).contains(toolchain);
    assertThat(Toolchain.find(Map.of("RUSTC", folder + "/absent", "PATH", path))).isEmpty();
  }

  @Test
  void aCommandGivesItsStreamsAndStatus() throws IOException {
    assertThat(command("echo $1; echo $WORD >&2; exit 3", Duration.ofMinutes(1)).run())
        .isEqualTo(new Command.Output(3, "a; b\n", "set\n"));
  }

  @Test
  void aCommandIsStoppedAtItsLimitOrWhenCancelled() throws IOException {
    assertThatThrownBy(command("sleep 600", Duration.ZERO)::run)
        .hasMessage("script was stopped at the limit of 0 seconds");

    Command endless = command("sleep 600", Duration.ofMinutes(10));
    Thread.currentThread().interrupt();
    assertThatThrownBy(endless::run).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private Command command(String script, Duration limit) throws IOException {
    return new Command(
        Scripts.write(folder.resolve("script"), script),
        List.of("a; b"),
        folder,
        Map.of("WORD", "set"),
        limit);
  }
}
