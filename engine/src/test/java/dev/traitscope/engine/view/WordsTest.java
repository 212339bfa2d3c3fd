package dev.traitscope.engine.view;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void onlyPunctuationKeepsItsBackticks() {
    assertThat(Words.plain("expected `;` or `}`, found `$name`"))
        .isEqualTo("expected `;` or `}`, found $name");
  }

  @Test
  void aSentenceEndsOnce() {
    assertThat(Words.sentence("add `use a::B;`")).isEqualTo("Add use a::B;");
    assertThat(Words.sentence("`u8` is not `bool`")).isEqualTo("u8 is not bool.");
  }

  @Test
  void slashesInAStringStartNoComment() {
    assertThat(CodeWords.oneLine("get('\"', \"a\\\"://b\", // \"why\"\n  1)"))
        .isEqualTo("get('\"', \"a\\\"://b\", 1)");
  }
}
