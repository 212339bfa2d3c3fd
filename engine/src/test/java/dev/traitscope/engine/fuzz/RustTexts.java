package dev.traitscope.engine.fuzz;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Texts that are nearly Rust, each aimed at one part of the front end. */
record RustTexts(Dice dice) {
  private static final Pattern HOLE = Pattern.compile("§");

  private static final List<String> CHARACTERS =
      Dice.words(
          """
          " ' \\ r r# # b br c cr \\u{ \\x \\n } { ( ) [ ] /* */ // /// //! /** 0 0x 0b 0o 1 9 _ e E + - .
          u8 f32 i128 a F d800 110000 ff é 🦀 \u0301 \u202e \ufeff \u2028 #! $ 1e999
          340282366920938463463374607431768211456 'a 'static
          """);

  private static final List<String> TOKENS =
      Dice.words(
          """
          a b x T S Self self super crate _ r#fn 'a 'static '_ 0 1 1.5 0.1 1u8 "s" b"s" c"s" 'c' true
          as async await break const continue dyn else enum extern fn for if impl in let loop match mod
          move mut pub ref return static struct trait type union unsafe use where while raw safe gen
          yield try box macro macro_rules auto default u8 str Vec Some std
          + - * / % ^ ! & | && || << >> += >>= = == != < > <= >= @ . .. ... ..= , ; : :: -> => <- # $ ? ~
          """);

  private static final List<String> FRAGMENTS =
      Dice.words(
          "tt ident expr expr_2021 ty pat pat_param path item stmt block meta vis literal lifetime");

  /** Each has holes, written {@code §}. */
  private static final List<String> PLACES =
      """
      §
      fn f() { § }
      fn f() { let § = §; }
      fn f() { match 1 { § => §, } }
      fn f() { g(§); if § { } }
      fn f<§>(§) {}
      fn f(x: §) -> § {}
      fn f<T: §>() where § {}
      type A = §;
      const C: [u8; §] = §;
      struct S { § }
      enum E { § }
      trait T { § }
      struct S; impl S { § }
      impl § for § {}
      unsafe extern "C" { § }
      use §;
      use std::{§};
      #[§] fn f() {}
      #![§]
      #[cfg(§)] fn f() {}
      #[cfg_attr(§)] struct S;
      #[repr(§)] enum E { A = § }
      #[derive(§)] struct S;
      #[derive(Clone, Debug, Default, PartialEq, Hash, PartialOrd)] struct S<§>(§);
      #[derive(Clone, Debug, Default, PartialEq)] enum E { #[default] A, § }
      #[enum_dispatch::enum_dispatch(§)] enum E { § }
      macro_rules! m { § } m!(§);
      """
          .lines()
          .toList();

  private static final List<String> BUILTINS =
      Dice.words(
          """
          cfg cfg_select concat stringify env option_env include include_str include_bytes line file
          compile_error format_args println panic assert assert_eq matches write vec thread_local
          std::mem::offset_of std::pin::pin unreachable dbg
          """);

  private static final List<String> FORMAT_PARTS =
      Dice.words(
          """
          { { { } } } {} : : 0 1 2 x y $ . .* * ? # + - < ^ > e p X é 🦀 _ r#x 65536
          99999999999999999999 \\u{7b} \\n \\x7d
          """);

  /** Mostly the starts and ends of literals and comments. */
  String characters() {
    String text =
        dice.some(
            8,
            "",
            () -> dice.below(9) == 0 ? dice.oneOf(" ", "\n", "\r", "\0") : dice.pick(CHARACTERS));
    return dice.oneOf(
            "§",
            "const A: u8 = §;",
            "const A: &str = \"§\";",
            "const A: char = '§';",
            "const A: &str = concat!(§);")
        .replace("§", text);
  }

  /** A few tokens at one kind of place. */
  String tokens() {
    return fill(dice.pick(PLACES));
  }

  String builtinCall() {
    String call = dice.pick(BUILTINS) + "!(" + dice.some(3, ", ", () -> trees(2)) + ")";
    return fill(dice.pick(PLACES).replaceFirst("§", Matcher.quoteReplacement(call)));
  }

  String formatString() {
    return "fn f(x: usize) { println!(\"%s\", %s); }"
        .formatted(
            dice.some(8, "", () -> dice.pick(FORMAT_PARTS)),
            dice.some(3, ", ", () -> dice.oneOf("x", "1", "\"s\"", "y = 2", "x = x")));
  }

  /** A macro with a call that mostly fits its first rule. */
  String macro() {
    Shape shape = shape(0);
    String call = "m!(" + (dice.below(5) == 0 ? trees(3) : shape.call()) + ")";
    return "macro_rules! n { ($e:%s) => { $e }; ($($t:tt)*) => {} }\nmacro_rules! m { (%s) => { %s }; (%s) => { %s } }\n%s"
        .formatted(
            dice.pick(FRAGMENTS),
            shape.matcher(),
            dice.below(3) == 0
                ? output(0)
                : dice.oneOf("§", "n!(§)", "stringify!(§)", "#[§] fn g() {}", "m!(§)")
                    .replace("§", shape.uses()),
            shape(1).matcher(),
            output(1),
            dice.oneOf(
                    "§;",
                    "fn f() { §; }",
                    "fn f() { let § = 1; }",
                    "type A = §;",
                    "trait T { §; }",
                    "const A: u8 = §;")
                .replace("§", call));
  }

  /** A matcher, a call that it may match, and an output that uses all of it. */
  private record Shape(String matcher, String call, String uses) {
    Shape then(Shape next) {
      return new Shape(
          matcher + " " + next.matcher, call + " " + next.call, uses + " " + next.uses);
    }
  }

  private Shape shape(int depth) {
    Shape all = new Shape("", "", "");
    for (int count = dice.below(3) + (depth == 0 ? 1 : 0); count > 0; count--) {
      all = all.then(part(depth));
    }
    return all;
  }

  private Shape part(int depth) {
    return switch (dice.below(depth > 2 ? 4 : 7)) {
      case 0 -> {
        String token = dice.pick(TOKENS);
        yield new Shape(token, token, token);
      }
      case 1, 2, 3 -> {
        String fragment = dice.pick(FRAGMENTS);
        String variable = variable();
        yield new Shape(variable + ":" + fragment, example(fragment), variable);
      }
      case 4 -> {
        Shape inner = shape(depth + 1);
        yield new Shape("[" + inner.matcher + "]", "[" + inner.call + "]", inner.uses);
      }
      default -> {
        Shape inner = shape(depth + 1);
        String separator = dice.oneOf("", "", ",", ";", "=>");
        String end = ")" + separator + dice.oneOf("*", "*", "+", "?");
        yield new Shape(
            "$(" + inner.matcher + end,
            dice.some(3, " " + separator + " ", inner::call),
            "$(" + inner.uses + end);
      }
    };
  }

  private String variable() {
    return "$" + (char) ('a' + dice.below(26));
  }

  private String example(String fragment) {
    return switch (dice.below(6) == 0 ? "tt" : fragment) {
      case "ident" -> dice.oneOf("a", "self", "r#fn", "fn");
      case "expr", "expr_2021" ->
          dice.oneOf("1 + 2", "|x| x", "S { a }", "return", "..", "const { 1 }");
      case "ty", "path" -> dice.oneOf("u8", "Vec<Vec<u8>>", "::a::b", "Fn(u8) -> u8");
      case "pat", "pat_param" -> dice.oneOf("_", "a | b", "1..=2", "&mut a");
      case "item", "stmt" -> dice.oneOf("struct S;", "fn g() {}", "let a = 1", "use a::*;");
      case "block" -> "{ 1 }";
      case "meta" -> dice.oneOf("inline", "cfg(a)", "doc = \"s\"");
      case "vis" -> dice.oneOf("", "pub", "pub(crate)");
      case "literal" -> dice.oneOf("-1", "\"s\"", "1.0");
      case "lifetime" -> "'a";
      default -> trees(1);
    };
  }

  private String output(int depth) {
    return dice.some(
        4,
        " ",
        () ->
            switch (dice.below(depth > 2 ? 3 : 6)) {
              case 0 -> dice.pick(TOKENS);
              case 1 -> variable();
              case 2 -> dice.oneOf("$crate", "$$", "${count($a)}", "/** d */", "m!()");
              case 3 -> dice.oneOf("m", "n", "concat") + "!(" + output(depth + 1) + ")";
              case 4 -> "macro_rules! k { (" + output(depth + 1) + ") => {} }";
              default -> "$(" + output(depth + 1) + ")" + dice.oneOf("*", ",+", "?", "");
            });
  }

  private String fill(String place) {
    return HOLE.matcher(place)
        .replaceAll(_ -> Matcher.quoteReplacement(trees(dice.below(3) * 2 + 1)));
  }

  /** Brackets always pair up, so that the text gets past the lexer. */
  private String trees(int most) {
    return dice.some(
        most,
        " ",
        () ->
            dice.below(6) > 0
                ? dice.pick(TOKENS)
                : dice.oneOf("(§)", "[§]", "{§}", "<§>").replace("§", trees(most - 1)));
  }
}
