package dev.traitscope.engine.syntax;

import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.source.Unsupported;
import dev.traitscope.engine.syntax.ast.Attribute;
import dev.traitscope.engine.syntax.ast.Expr;
import dev.traitscope.engine.syntax.ast.ItemList;
import dev.traitscope.engine.syntax.ast.Literal;
import dev.traitscope.engine.syntax.ast.Pat;
import dev.traitscope.engine.syntax.ast.Stmt;
import dev.traitscope.engine.syntax.ast.Type;
import dev.traitscope.engine.syntax.ast.WherePredicate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Parses token trees. Every method gives a tree: errors are reported, and leave an {@code Invalid}
 * node. {@code end} is the place to blame when the trees stop too early.
 */
public final class Parser {
  private final Diagnostics diagnostics;

  public Parser(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Lexes and parses a whole file. */
  public ItemList file(SourceFile file) {
    int length = file.text().length();
    return items(Lexer.tokenTrees(file, diagnostics), file.span(length, length));
  }

  /** The items of a module, impl, trait or extern block: one grammar serves them all. */
  public ItemList items(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  /** The inside of a block. A final expression is a statement without a semicolon. */
  public List<Stmt> statements(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  public Expr expr(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  /** Expressions between commas, with an optional last comma. */
  public List<Expr> exprList(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  public Pat pattern(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  public Type type(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  /** One predicate of a where clause, such as {@code Vec<u8>: Clone}. */
  public Optional<WherePredicate> wherePredicate(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  /** Attribute contents between commas: the inside of {@code derive(..)} or {@code all(..)}. */
  public List<Attribute> metaList(List<TokenTree> trees, Span end) {
    throw new Unsupported("parsing");
  }

  /** The value of a literal token. */
  public Literal literal(Token token) {
    throw new Unsupported("parsing");
  }

  /** Whether a macro matcher should commit to a fragment of this kind on seeing {@code first}. */
  public static boolean canBegin(Fragment.Kind kind, TokenTree first) {
    throw new Unsupported("parsing");
  }

  /**
   * Where the fragment that starts at {@code from} ends: the index after its last tree. Empty, with
   * the error reported, if it is malformed. The insides of its groups are not looked at.
   */
  public OptionalInt fragmentEnd(Fragment.Kind kind, List<TokenTree> trees, int from, Span end) {
    throw new Unsupported("parsing");
  }
}
