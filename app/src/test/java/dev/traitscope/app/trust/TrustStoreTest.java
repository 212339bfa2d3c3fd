package dev.traitscope.app.trust;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.app.trust.TrustStore.Choice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustStoreTest {
  private static final Path PROJECT = Path.of("projects");

  @TempDir Path folder;

  @Test
  void anAnswerHoldsForItsOwnFolderAlone() throws IOException {
    new TrustStore(folder).store(PROJECT, true);

    TrustStore reopened = new TrustStore(folder);
    assertThat(reopened.choiceFor(PROJECT)).isEqualTo(Choice.TRUSTED);
    assertThat(reopened.choiceFor(PROJECT.resolve("downloaded"))).isEqualTo(Choice.UNASKED);
    reopened.store(PROJECT, false);
    assertThat(reopened.choiceFor(PROJECT)).isEqualTo(Choice.DECLINED);
  }

  @ParameterizedTest
  @CsvSource({
    "version=1;folder=projects;trusted=true, TRUSTED",
    "version=1;folder=projects;trusted=false, DECLINED",
    "version=2;folder=projects;trusted=true, UNASKED",
    "version=1;folder=other;trusted=true, UNASKED",
    "version=1;folder=projects;trusted=tr, UNASKED",
    "version=\\u1, UNASKED"
  })
  void onlyAWholeFileOfFormatOneTrusts(String lines, Choice expected) throws IOException {
    Files.writeString(
        folder.resolve("35a2864c-314e-3367-ab16-84bfe126a967.properties"),
        lines.replace(';', '\n'));

    assertThat(new TrustStore(folder).choiceFor(PROJECT)).isEqualTo(expected);
  }
}
