package dev.traitscope.engine.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.project.cargo.CargoCase;
import dev.traitscope.engine.project.cargo.CargoCase.Result;
import dev.traitscope.engine.toolchain.Command;
import dev.traitscope.engine.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Cargo does with each project of {@code cargo-rules.txt} what that file says. */
class CargoRulesAgreement {
  private static final Pattern ERROR =
      Pattern.compile("(?m)^(\\S+?:\\d+):\\d+: error(?:\\[(E\\d+)])?:");

  @TestFactory
  List<DynamicTest> projects(@TempDir Path folder) throws IOException {
    Toolchain toolchain = Installed.rustc();
    return CargoCase.all().stream()
        .map(each ->
            DynamicTest.dynamicTest(
                each.name(),
                () -> compare(each, toolchain, Files.createTempDirectory(folder, "case"))))
        .toList();
  }

  private static void compare(CargoCase given, Toolchain toolchain, Path root) throws IOException {
    List<String> arguments = new ArrayList<>(given.command());
    arguments.addAll(List.of("--offline", "--message-format=short", "--color=never"));
    if (arguments.getFirst().equals("check")) {
      arguments.add("--keep-going");
    }
    Map<String, String> environment = new HashMap<>(toolchain.cargoEnvironment());
    environment.put("CARGO_HOME", root.resolve("home").toString());
    environment.put("CARGO_TARGET_DIR", root.resolve("target").toString());
    Command.Output output =
        new Command(
                toolchain.cargo().orElseThrow(),
                arguments,
                given.writeTo(root),
                environment,
                Duration.ofMinutes(2))
            .run();
    assertThat(result(output)).as(output.err()).isEqualTo(given.expected());
  }

  private static Result result(Command.Output output) {
    if (output.err().contains("Finished")) {
      return new Result(false, List.of(), output.out(), output.exitCode());
    }
    Result rejected =
        Result.ofErrors(
            ERROR
                .matcher(output.err())
                .results()
                .map(error ->
                    Objects.requireNonNullElse(error.group(2), "-") + " " + error.group(1)));
    return rejected.errors().isEmpty() ? Result.REFUSED : rejected;
  }
}
