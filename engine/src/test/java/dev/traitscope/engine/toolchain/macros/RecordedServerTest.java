package dev.traitscope.engine.toolchain.macros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.traitscope.engine.view.Problem;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedServerTest extends MacroBehaviour {
  @Override
  Connection.Opener server() throws IOException {
    return Kit.recorded(asked);
  }

  @Test
  void aVersionThatIsNotKnownIsNotSpokenTo() throws IOException {
    asked.clear();
    Connection.Opener later = altered(answer -> answer.replace("Check\":6", "Check\":7"));

    assertThatIOException().isThrownBy(() -> new Kit(later)).withMessageContaining("version 7");
    assertThat(asked).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          "token_tree":[ → "token_tree":[4000,
          "token_tree":[ → "token_tree":[0,
          "text":[       → "text":[1,
          "subtree"      → "other"
          "subtree"      → subtree
          """)
  void aGarbledAnswerCostsOneExpansion(String part, String garbled) throws IOException {
    Kit garbling = new Kit(altered(answer -> answer.replace(part, garbled)));

    assertThat(garbling.explore("fn wrong() -> u8 { kit::same!(\"text\") }").problems())
        .extracting(Problem::level)
        .containsExactly(Problem.Level.UNSUPPORTED);
  }

  private Connection.Opener altered(UnaryOperator<String> change) throws IOException {
    Connection recorded = server().open();
    return () ->
        new Connection() {
          @Override
          public String exchange(String request) throws IOException {
            return change.apply(recorded.exchange(request));
          }

          @Override
          public void close() {}
        };
  }
}
