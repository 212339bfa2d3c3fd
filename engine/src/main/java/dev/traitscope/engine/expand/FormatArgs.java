package dev.traitscope.engine.expand;

import dev.traitscope.engine.expand.FormatString.Operand;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.ast.Expr;
import dev.traitscope.engine.syntax.ast.Ident;
import dev.traitscope.engine.syntax.ast.Literal;
import dev.traitscope.engine.syntax.ast.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the {@code Arguments} value for one {@code format_args!}, out of std's {@code fmt::rt}.
 */
final class FormatArgs {
  /** One way in which an argument is used, and so one entry of {@code Arguments::values}. */
  private record Use(int argument, String style) {}

  private final AstBuilder ast;
  private final Span templateSpan;
  private final boolean mayCapture;
  private final List<Expr> arguments = new ArrayList<>();
  private final Map<String, Integer> names = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();
  private final Set<Integer> inlined = new HashSet<>();
  private int written;

  /** Variables are captured only by a format string that is written as a literal. */
  FormatArgs(AstBuilder ast, Span templateSpan, boolean mayCapture) {
    this.ast = ast;
    this.templateSpan = templateSpan;
    this.mayCapture = mayCapture;
  }

  Expr build(String template, List<Expr> given) {
    given.forEach(this::declare);
    written = arguments.size();
    List<Expr> pieces =
        inlineLiterals(new FormatString(template, templateSpan).pieces()).stream()
            .map(this::piece)
            .toList();
    Set<Integer> used = uses.stream().map(Use::argument).collect(Collectors.toSet());
    for (int index = 0; index < written; index++) {
      if (!used.contains(index) && !inlined.contains(index)) {
        throw new MacroError(
            "the format string never uses this argument", arguments.get(index).span());
      }
    }
    return ast.struct(
        "fmt::rt::Arguments",
        ast.field("pieces", ast.borrow(ast.array(pieces))),
        ast.field("values", ast.borrow(values())));
  }

  private void declare(Expr argument) {
    if (argument instanceof Expr.Assign(_, Expr.Named(Path name), Expr value, _)
        && name.isIdent()) {
      if (names.putIfAbsent(name.toString(), arguments.size()) != null) {
        throw new MacroError("two arguments are named `" + name + "`", name.span());
      }
      arguments.add(value);
    } else if (names.isEmpty()) {
      arguments.add(argument);
    } else {
      throw new MacroError("a positional argument cannot follow a named one", argument.span());
    }
  }

  /**
   * Like rustc, writes a literal that is plainly displayed into the text, so it is no temporary.
   */
  private List<FormatString.Piece> inlineLiterals(List<FormatString.Piece> pieces) {
    List<FormatString.Piece> merged = new ArrayList<>();
    for (FormatString.Piece piece : pieces) {
      String text =
          switch (piece) {
            case FormatString.Text plain -> plain.text();
            case FormatString.Placeholder placeholder -> inlineLiteral(placeholder);
          };
      if (text != null
          && !merged.isEmpty()
          && merged.getLast() instanceof FormatString.Text(String before)) {
        merged.set(merged.size() - 1, new FormatString.Text(before + text));
      } else {
        merged.add(text == null ? piece : new FormatString.Text(text));
      }
    }
    return merged;
  }

  private @Nullable String inlineLiteral(FormatString.Placeholder placeholder) {
    int index = argumentIndex(placeholder.value());
    if (!placeholder.style().equals("display")
        || !placeholder.spec().equals(FormatString.Spec.PLAIN)) {
      return null;
    }
    String text =
        switch (arguments.get(index)) {
          case Expr.Lit(Literal.Str string, _) -> string.value();
          case Expr.Lit(Literal.Int number, _)
              when number.suffix().isEmpty() && number.value().bitLength() < Integer.SIZE ->
              number.value().toString();
          default -> null;
        };
    if (text != null) {
      inlined.add(index);
    }
    return text;
  }

  private Expr piece(FormatString.Piece piece) {
    return switch (piece) {
      case FormatString.Text text -> ast.call("fmt::rt::Piece::Text", ast.string(text.text()));
      case FormatString.Placeholder(Operand value, String style, FormatString.Spec spec) ->
          spec.equals(FormatString.Spec.PLAIN)
              ? ast.call("fmt::rt::Piece::Plain", use(value, style))
              : ast.call("fmt::rt::Piece::Styled", use(value, style), spec(spec));
    };
  }

  private Expr spec(FormatString.Spec spec) {
    Expr align =
        switch (spec.align()) {
          case '<' -> ast.call("option::Option::Some", ast.named("fmt::Alignment::Left"));
          case '^' -> ast.call("option::Option::Some", ast.named("fmt::Alignment::Center"));
          case '>' -> ast.call("option::Option::Some", ast.named("fmt::Alignment::Right"));
          default -> ast.named("option::Option::None");
        };
    return ast.struct(
        "fmt::rt::Spec",
        ast.field("fill", ast.literal(new Literal.Char(spec.fill()))),
        ast.field("align", align),
        ast.field("flags", ast.integer(spec.flags(), "u8")),
        ast.field("width", count(spec.width())),
        ast.field("precision", count(spec.precision())));
  }

  private Expr count(@Nullable Operand count) {
    return switch (count) {
      case null -> ast.named("fmt::rt::Count::Unset");
      case FormatString.Fixed fixed ->
          ast.call("fmt::rt::Count::Fixed", ast.integer(fixed.count(), "usize"));
      default -> ast.call("fmt::rt::Count::FromValue", use(count, "count"));
    };
  }

  /** The index among the values for this use of an argument. */
  private Expr use(Operand operand, String style) {
    Use use = new Use(argumentIndex(operand), style);
    if (!uses.contains(use)) {
      uses.add(use);
    }
    return ast.integer(uses.indexOf(use), "usize");
  }

  private int argumentIndex(Operand operand) {
    if (operand instanceof FormatString.Name(String name)) {
      return names.computeIfAbsent(name, this::capture);
    }
    int index = ((FormatString.Position) operand).index();
    if (index >= written) {
      throw new MacroError(
          "the format string needs more than the " + written + " argument(s) given", templateSpan);
    }
    return index;
  }

  private int capture(String name) {
    if (!mayCapture) {
      throw new MacroError("there is no argument named `" + name + "`", templateSpan);
    }
    int offset =
        Math.max(
            templateSpan.text().indexOf("{" + name + "}"),
            templateSpan.text().indexOf("{" + name + ":"));
    int start = templateSpan.start() + offset + 1;
    Span span =
        offset < 0
            ? templateSpan
            : new Span(templateSpan.file(), start, start + name.length(), templateSpan.expansion());
    arguments.add(new Expr.Named(Path.of(new Ident(name, span))));
    return arguments.size() - 1;
  }

  /** Each argument is evaluated once and in order, however the placeholders use it. */
  private Expr values() {
    List<Expr> borrows =
        arguments.stream().map(argument -> ast.at(argument.span()).borrow(argument)).toList();
    boolean inOrder =
        IntStream.range(1, uses.size())
            .allMatch(index -> uses.get(index - 1).argument() < uses.get(index).argument());
    List<Expr> values = new ArrayList<>();
    for (Use use : uses) {
      AstBuilder here = ast.at(arguments.get(use.argument()).span());
      Expr reference =
          inOrder
              ? borrows.get(use.argument())
              : new Expr.Field(
                  here.variable("args"), here.ident(String.valueOf(use.argument())), here.span());
      values.add(here.call("fmt::rt::Argument::" + use.style(), reference));
    }
    return inOrder
        ? ast.array(values)
        : new Expr.Match(
            new Expr.Tuple(borrows, ast.span()),
            List.of(ast.arm(ast.binding("args"), ast.array(values))),
            ast.span());
  }
}
