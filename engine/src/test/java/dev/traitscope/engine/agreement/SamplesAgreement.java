package dev.traitscope.engine.agreement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.toolchain.Toolchain;
import dev.traitscope.engine.verify.Agreement;
import dev.traitscope.engine.verify.Verifier;
import dev.traitscope.engine.view.Explorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** rustc and the engine say the same about every sample, and its builds print the same. */
class SamplesAgreement {
  @TestFactory
  List<DynamicTest> samples() throws IOException {
    Toolchain rustc = Installed.rustc();
    try (Stream<Path> entries = Files.list(Path.of("..", "sample-projects"))) {
      return entries
          .filter(Files::isDirectory)
          .sorted()
          .map(sample ->
              DynamicTest.dynamicTest(sample.getFileName().toString(), () -> verify(sample, rustc)))
          .toList();
    }
  }

  private static void verify(Path sample, Toolchain rustc) throws IOException {
    Agreement agreement =
        Verifier.verify(Explorer.open(sample, Edition.E2024, Map.of()), rustc, true);
    assertThat(agreement.differs()).as(agreement.describe()).isFalse();
    assertThat(agreement.topics().getFirst().agreed()).as(agreement.describe()).isPositive();
  }
}
