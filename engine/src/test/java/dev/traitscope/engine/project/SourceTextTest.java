package dev.traitscope.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "// größe 🦀\nfn main() {}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAndWritesBackAMarkAndWindowsLineEnds(String charset) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
    SourceText read = read(bytes);
    assertThat(read.text()).isEqualTo(TEXT);
    assertThat(read.with(TEXT).bytes()).isEqualTo(bytes);
  }

  @Test
  void namesTheLineOfAnotherEncoding() {
    assertThatThrownBy(() -> read("fn main() {}\n// größe\n".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("not valid UTF-8 at line 2");
  }

  @Test
  void refusesLineEndsThatWouldMakeEverythingAComment() {
    assertThatThrownBy(() -> read(TEXT.replace('\n', '\r').getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("CR alone");
  }

  @Test
  void refusesBinaryFiles() {
    assertThatThrownBy(() -> read(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0}))
        .hasMessageContaining("binary");
  }

  @Test
  void refusesHugeFiles() {
    assertThatThrownBy(() -> read(new byte[SourceText.MAX_BYTES + 1]))
        .hasMessageContaining("limit");
  }

  private SourceText read(byte[] bytes) throws IOException {
    return SourceText.read(Files.write(folder.resolve("a file.rs"), bytes));
  }
}
