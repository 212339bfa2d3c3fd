package dev.traitscope.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.compile.EngineThread;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.toolchain.Scripts;
import dev.traitscope.engine.toolchain.Toolchain;
import dev.traitscope.engine.view.Explorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Against a script that stands in for rustc, so that differences can be staged. */
@DisabledOnOs(OS.WINDOWS)
class VerifierTest {
  private static final String PROGRAM =
      """
      struct Tile { filled: bool, side: u32 }
      fn id<T>(value: T) -> T { value }
      fn main() { id(1u8); }
      """;

  @TempDir Path folder;

  @Test
  void listsWhatDiffersAndRunsNothingUnasked() throws IOException {
    Toolchain rustc =
        fake(
            "1.80.0",
            """
            print-type-size type: `Tile`: 8 bytes, alignment: 4 bytes
            print-type-size     field `.filled`: 1 bytes
            print-type-size     padding: 3 bytes
            print-type-size     field `.side`: 4 bytes, alignment: 4 bytes
            MONO_ITEM fn main @@ a
            MONO_ITEM fn id::<u16> @@ a
            MONO_ITEM fn std::mem::drop::<u8> @@ a
            """,
            0);

    Agreement agreement = Verifier.verify(Explorer.ofText("main.rs", PROGRAM), rustc, false);

    assertThat(
            agreement.topics().stream()
                .flatMap(topic -> topic.differences().stream())
                .map(Agreement.Difference::subject))
        .containsExactly("Tile", "id::<u16>", "id::<u8>");
    assertThat(agreement.describe())
        .contains(
            "rustc 1.80.0", "We model rustc 1.95", "{filled=0, side=4}", "Output: not compared");
  }

  @Test
  void anotherVerdictIsADifference() throws IOException {
    Agreement agreement =
        Verifier.verify(
            Explorer.ofText("main.rs", PROGRAM), fake("1.95.0", "error[E0308]: staged", 1), true);

    assertThat(agreement.topics())
        .singleElement()
        .extracting(Agreement.Topic::differences)
        .isEqualTo(
            List.of(new Agreement.Difference("the program", "accepted", "rejected with E0308")));
  }

  @Test
  void includedFilesAreCopiedToo() {
    CrateSource lone =
        CrateSource.ofText("main.rs", "fn main() { include_str!(\"note.txt\"); }", Edition.E2024);
    SourceFile note = new SourceFile("note.txt", "hello", Edition.E2024, false);
    CrateSource source =
        new CrateSource(
            lone.name(),
            lone.kind(),
            lone.root(),
            lone.options(),
            List.of(),
            Map.of(),
            _ -> Optional.of(note));

    assertThat(EngineThread.call(() -> Build.Snapshot.of(source)).files())
        .containsOnlyKeys("main.rs", "note.txt")
        .containsEntry("note.txt", "hello");
  }

  @Test
  void aNativeRunThatFailsLeavesTheOtherTopics() throws IOException {
    Agreement agreement =
        Verifier.verify(Explorer.ofText("main.rs", PROGRAM), fake("1.95.0", "", 0), true);

    assertThat(agreement.describe())
        .contains("Verdict and error codes: 1 agrees", "Output: the native run failed");
  }

  private Toolchain fake(String version, String output, int exitCode) throws IOException {
    Path staged = Files.writeString(folder.resolve("output"), output);
    return Scripts.toolchain(
        folder, version, "cat '%s' >&%d; exit %d".formatted(staged, exitCode + 1, exitCode));
  }
}
