package dev.traitscope.engine.view.traits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fix turns {@code NAME.rs} into {@code NAME.fixed.rs}, which rustc accepts. */
class FixesTest {
  @ParameterizedTest
  @CsvSource({
    "bound, Promise",
    "operator-bound, Promise",
    "impl-trait-bound, Promise",
    "derive, Derive",
    "derive-more, Derive",
    "derive-key, Derive",
    "import, Bring",
    "missing-members, Add what",
    "std-impl, Write the impl",
    "dereference, holds",
    "forward, Forward",
    "maybe-sized, Let",
    "self-sized, Leave",
    "boxed-self, Take the box",
    "box-branches, Return a box",
    "qualify, of Billable",
    "qualify-path, of Billable",
    "from-variant, Convert",
    "from, Write the impl"
  })
  void aFixGivesTheAcceptedProgram(String name, String title) throws IOException {
    String broken = read(name + ".rs");
    Fix fix =
        fixes(broken).stream()
            .filter(each -> each.title().contains(title))
            .findFirst()
            .orElseThrow();
    StringBuilder fixed = new StringBuilder(broken);
    fix.replacements().entrySet().stream()
        .sorted(Comparator.comparingInt(edit -> -edit.getKey().start()))
        .forEach(
            edit -> fixed.replace(edit.getKey().start(), edit.getKey().end(), edit.getValue()));
    assertThat(fixed.toString()).isEqualTo(read(name + ".fixed.rs"));
  }

  @Test
  void aChangeThatWouldCauseAnotherErrorIsNotOffered() {
    String source = "struct Key(f64); fn same<T: Eq>(_: T) {} fn main() { same(Key(0.5)); }";
    assertThat(fixes(source)).isEmpty();
    assertThat(fixes(source.replace("f64", "u8").replace("0.5", "5")))
        .extracting(Fix::preview)
        .containsExactly("#[derive(PartialEq, Eq)]");
  }

  private static List<Fix> fixes(String source) {
    Explorer explorer = Explorer.ofText("main.rs", source);
    return TraitAnswers.fixes(
        explorer, explorer.problems().stream().filter(Problem::blocks).findFirst().orElseThrow());
  }

  private static String read(String file) throws IOException {
    try (InputStream in = FixesTest.class.getResourceAsStream("/fixes/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
