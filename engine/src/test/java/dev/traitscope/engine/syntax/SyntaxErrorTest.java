package dev.traitscope.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorTest {
  /** In each text, {@code ^} stands just before the place to blame, and {@code ~} ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '\0',
      textBlock =
          """
          fn f() { let x = ^1~ let y = 2; }        ==> expected `;`, found the keyword `let`
          fn f() { let x = ^; }                    ==> expected an expression, found `;`
          fn f() { g(1 ^2); }                      ==> expected `,`, found `2`
          fn f() { let ^= 1; }                     ==> expected a pattern, found `=`
          fn f() { a < b ^< c; }                   ==> comparisons cannot be chained
          fn f() { if a || ^let b = c {} }         ==> `let` can be joined only by `&&`
          fn f() { match x { 1 ^-> 2 } }           ==> expected `=>`, found `->`
          fn f() { if x ^}                         ==> expected `{`, found `}`
          fn f(x^) {}                              ==> expected `:`, found `)`
          fn f(x: ^) {}                            ==> expected a type, found `)`
          fn ^match() {}                           ==> expected a name, found the keyword `match`
          struct S { a: u8^; b: u8 }               ==> expected `,`, found `;`
          struct S<T ^{ a: T }                     ==> expected `>`, found `{`
          ^let x = 1;                              ==> expected an item, found the keyword `let`
          ^function f() {}                         ==> expected an item, found `function`
          fn f() {}^;                              ==> expected an item, found `;`
          fn f(x: ^&dyn A + B) {}                  ==> put parentheses around the bounds
          fn f() {~    if x ^{~        g();~}~     ==> this `{` is never closed
          fn f() { g^(1; }                         ==> this `(` is never closed
          fn f() {} ^}                             ==> this `}` closes nothing
          fn f() { ^"text }                        ==> this string is never closed
          ^/* a /* b */ fn f() {}                  ==> this comment is never closed
          fn f() { ^'ab'; }                        ==> exactly one character
          fn f() { ^"\\q"; }                       ==> not a valid escape
          fn f() { ^0b12; }                        ==> `2` is not a digit in base 2
          fn f() { 1 ^× 2; }                       ==> U+00D7
          fn f() { ^/// text~}                     ==> nothing after it to document
          """)
  void reportsOneErrorAtItsPlace(String marked, String message) {
    String text = marked.replace('~', '\n');
    assertThat(errorsIn(text.replace("^", "")))
        .singleElement()
        .satisfies(error -> {
          assertThat(error.message()).contains(message);
          assertThat(error.span().start()).isEqualTo(text.indexOf('^'));
        });
  }

  @Test
  void anErrorCostsOnlyItsOwnItem() {
    Diagnostics diagnostics = new Diagnostics();
    SourceFile file = file("struct A(u8 u8); fn b() { + } enum { } struct C;");
    assertThat(new Parser(diagnostics).file(file).items())
        .extracting(item -> item.kind().getClass().getSimpleName())
        .containsExactly("Invalid", "Fn", "Invalid", "Struct");
    assertThat(diagnostics.all()).hasSize(3);
  }

  @Test
  void columnsCountCharacters() {
    assertThat(errorsIn("fn f() { \"🦀🦀\" 1 }").getFirst().span().column()).isEqualTo(15);
  }

  @Test
  void depthAndLengthPastTheLimitsAreUnsupported() {
    for (String text :
        List.of(
            "const A: u8 = " + "(".repeat(5000) + ")".repeat(5000) + ";",
            "const A: u8 = " + "-".repeat(50_000) + "1;",
            "const A: [u8; 0] = [" + "0,".repeat(600_000) + "];",
            "const A: u8 = " + "1 + ".repeat(50_000) + "1;")) {
      assertThat(errorsIn(text))
          .extracting(Diagnostic::level)
          .containsExactly(Diagnostic.Level.UNSUPPORTED);
    }
  }

  private static List<Diagnostic> errorsIn(String text) {
    Diagnostics diagnostics = new Diagnostics();
    new Parser(diagnostics).file(file(text));
    return diagnostics.all();
  }

  private static SourceFile file(String text) {
    return new SourceFile("test.rs", text, Edition.E2024, false);
  }
}
