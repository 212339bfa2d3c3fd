package dev.traitscope.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.view.Explorer;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class BaselineTest {
  private static final String PROGRAM =
      """
      trait Shape { fn area(&self) -> u32 { 1 } }
      struct Tile(String);
      impl Shape for Tile { fn area(&self) -> u32 { self.0.len() as u32 } }
      const fn side() -> usize { 2 }
      const CELLS: [u8; side()] = [1, 2];
      fn hidden() -> impl Sized { 1 }
      fn send<T: Send>(value: T) { drop(value); }
      fn nest<T>(value: T, more: bool) { if more { nest(value, false); } }
      fn first() { let tile = Tile(String::new()); drop(tile); send(hidden()); }
      fn second() -> u32 { let add = |n: u32| n + 1; add(Tile(String::new()).area()) }
      fn main() { first(); second(); nest(1, true); }
      """;
  private static final Pattern WORD = Pattern.compile("\\w+|[{};]");
  private static final List<String> INSERTS =
      List.of(
          "",
          "1",
          "3",
          "tile",
          "&value",
          "true",
          "absent",
          "}",
          "{",
          "; drop(tile);",
          "; impl Shape for u8 {}",
          "; } fn extra() {",
          "std::rc::Rc::new(1)",
          "u8");

  private static Optional<List<String>> staleAfter(String before, String after) {
    Baseline baseline = Explorer.ofText("main.rs", before).ask(Compilation::baseline);
    return EngineThread.call(() ->
        baseline
            .staleIn(Compilation.of(CrateSource.ofText("main.rs", after, Edition.E2024)).crate())
            .map(defs -> defs.stream().map(Def::name).toList()));
  }

  @Test
  void anEditInsideAFunctionLeavesOnlyThatToCheck() {
    assertThat(staleAfter(PROGRAM, PROGRAM.replace("n + 1", "n + 20")))
        .contains(List.of("second", "{closure#0}"));
  }

  @Test
  void aFaultyFunctionIsCheckedAgainToo() {
    String faulty = PROGRAM.replace("drop(tile);", "drop(tile); drop(tile);");

    assertThat(staleAfter(faulty, faulty.replace("nest(1,", "nest(2,")))
        .contains(List.of("first", "main"));
  }

  @Test
  void whatOthersDependOnLeavesEverythingToCheck() {
    assertThat(staleAfter(PROGRAM, PROGRAM.replace("second() -> u32", "second() -> u8"))).isEmpty();
    assertThat(staleAfter(PROGRAM, PROGRAM.replace("usize { 2 }", "usize { 3 }"))).isEmpty();
    assertThat(staleAfter(PROGRAM, PROGRAM.replace("Sized { 1 }", "Sized { 1u8 }"))).isEmpty();
    assertThat(staleAfter(PROGRAM, PROGRAM.replace("first();", "impl Shape for u8 {}"))).isEmpty();
  }

  @Test
  void anEditThatMakesInstancesEndlessIsNoticed() {
    Explorer before = Explorer.ofText("main.rs", PROGRAM);
    assertThat(before.problems()).isEmpty();

    assertThat(
            before.withText("main.rs", PROGRAM.replace("nest(value,", "nest(&value,")).problems())
        .isNotEmpty();
  }

  @Property(tries = 60, seed = "1")
  void afterAnyEditsTheProblemsAreThoseOfAFreshCheck(
      @ForAll @Size(4) List<@IntRange(max = 1_000_000) Integer> edits) {
    String text = PROGRAM;
    Explorer explorer = Explorer.ofText("main.rs", text);
    assertThat(explorer.problems()).isEmpty();
    for (int edit : edits) {
      List<MatchResult> words = WORD.matcher(text).results().toList();
      MatchResult word = words.get(words.size() - 1 - edit % words.size());
      String edited =
          text.substring(0, word.start())
              + INSERTS.get(edit / 7 % INSERTS.size())
              + text.substring(word.end());
      explorer = explorer.withText("main.rs", edited);

      assertThat(explorer.problems())
          .as(edited)
          .isEqualTo(Explorer.ofText("main.rs", edited).problems());
      text = explorer.parsed() ? edited : text;
    }
  }
}
