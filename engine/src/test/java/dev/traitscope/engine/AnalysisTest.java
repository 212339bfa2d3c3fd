package dev.traitscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exported API. The first test is the example in docs/engine.md. */
class AnalysisTest {
  @Test
  void answersAboutAProgram() throws Analysis.Unanswered {
    Analysis analysis =
        Analysis.ofSource(
            "tile.rs",
            """
            struct Tile { filled: bool, side: u32 }
            fn main() { println!("{}", Tile { filled: true, side: 3 }.side); }
            """);

    assertThat(analysis.findings()).isEmpty();
    assertThat(analysis.sizeOf("Option<Tile>")).isEqualTo(new Analysis.Size(8, 4));
    assertThat(analysis.run().stdout()).isEqualTo("3\n");
  }

  @Test
  void refusesToRunWhatRustcRejects() {
    Analysis analysis = Analysis.ofSource("bad.rs", "fn main() {\n    let n: u8 = \"one\";\n}\n");

    assertThatThrownBy(analysis::run)
        .isInstanceOfSatisfying(
            Analysis.Unanswered.class,
            refusal -> {
              assertThat(refusal.finding().code()).isEqualTo("E0308");
              assertThat(refusal.finding().line()).isEqualTo(2);
            });
  }

  @Test
  void givesNoSizeForAnUnsizedType() {
    assertThatThrownBy(() -> Analysis.ofSource("a.rs", "").sizeOf("[u8]"))
        .hasMessageContaining("unsized");
  }

  @Test
  void namesAFileThatIsMissing(@TempDir Path folder) {
    assertThatThrownBy(() -> Analysis.open(folder.resolve("gone.rs")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("gone.rs");
  }
}
