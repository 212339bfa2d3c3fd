package dev.traitscope.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineEndsTest {
  @Test
  void untouchedLinesKeepTheirEndsAndNewOnesGetTheCommoner() {
    assertThat(new LineEnds("a\r\nb\nc\r\nd\ne\r\nf").applyTo("A\nb\nc\nnew\nd\nE\nf"))
        .isEqualTo("A\r\nb\nc\r\nnew\r\nd\nE\r\nf");
    assertThat(new LineEnds("a\nb\r\nc\n").applyTo("a\nb\nnew\nc\n")).isEqualTo("a\nb\r\nnew\nc\n");
  }

  @Test
  void everyShortFileIsWrittenBackAsItWasAndEveryTextReadBackAsItWas() {
    List<String> all = shortTexts();
    for (String written : all) {
      LineEnds ends = new LineEnds(written);
      assertThat(ends.applyTo(written.replace("\r\n", "\n"))).isEqualTo(written);
      assertThat(all).allMatch(text -> ends.applyTo(text).replace("\r\n", "\n").equals(text));
    }
  }

  private static List<String> shortTexts() {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int index = 0; texts.get(index).length() < 5; index++) {
      for (String next : List.of("a", "\r", "\n")) {
        texts.add(texts.get(index) + next);
      }
    }
    return texts;
  }
}
