package dev.traitscope.engine.expand;

import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.Fragment;
import dev.traitscope.engine.syntax.Group;
import dev.traitscope.engine.syntax.Keywords;
import dev.traitscope.engine.syntax.Parser;
import dev.traitscope.engine.syntax.Token;
import dev.traitscope.engine.syntax.TokenTree;
import dev.traitscope.engine.syntax.ast.Attribute;
import dev.traitscope.engine.syntax.ast.Fields;
import dev.traitscope.engine.syntax.ast.GenericParam;
import dev.traitscope.engine.syntax.ast.Generics;
import dev.traitscope.engine.syntax.ast.Item;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Conditional compilation, for a debug build on x86_64 Linux. */
public final class Cfg {

  private static final Set<String> WELL_KNOWN =
      Set.of(
          "clippy",
          "doc",
          "docsrs",
          "doctest",
          "false",
          "miri",
          "proc_macro",
          "rustfmt",
          "test",
          "windows");

  private static final Set<String> UNSTABLE =
      Set.of(
          "contract_checks",
          "fmt_debug",
          "overflow_checks",
          "relocation_model",
          "sanitize",
          "target_has_atomic_equal_alignment",
          "target_has_atomic_load_store",
          "target_thread_local",
          "ub_checks");

  private final Set<String> options;
  private final Diagnostics diagnostics;
  private final Parser parser;
  private @Nullable Token firstCustomOption;

  public Cfg(Set<String> options, boolean test, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.parser = new Parser(diagnostics);
    this.options = new HashSet<>(options);
    if (test) {
      this.options.add("test");
    }
  }

  /** The attributes with {@code cfg_attr} applied; null if what they stand on is left out. */
  public @Nullable List<Attribute> configure(List<Attribute> attributes) {
    if (attributes.isEmpty()) {
      return attributes;
    }
    List<Attribute> kept = new ArrayList<>(attributes.size());
    return configure(attributes, kept) ? kept : null;
  }

  private boolean configure(List<Attribute> attributes, List<Attribute> kept) {
    for (Attribute attribute : attributes) {
      if (attribute.is("cfg")) {
        if (!holds(attribute.list(), attribute.span())) {
          return false;
        }
      } else if (attribute.is("cfg_attr")) {
        if (!configure(conditionalAttributes(attribute), kept)) {
          return false;
        }
      } else if (attribute.is("test") && !options.contains("test")) {
        return false;
      } else {
        kept.add(attribute);
      }
    }
    return true;
  }

  private List<Attribute> conditionalAttributes(Attribute attribute) {
    List<TokenTree> trees = attribute.list();
    List<List<TokenTree>> parts = Trees.splitAtCommas(trees);
    if (parts.isEmpty() || parts.getFirst().size() == trees.size()) {
      diagnostics.error(
          "E0539", "`cfg_attr` takes a condition, a comma and attributes", attribute.span());
      return List.of();
    }
    return evaluate(parts.getFirst(), attribute.span())
        ? parser.metaList(
            trees.subList(parts.getFirst().size() + 1, trees.size()), attribute.span())
        : List.of();
  }

  /** The options that are set, in order. */
  public List<String> options() {
    return options.stream().sorted().toList();
  }

  /** The first option asked about that only a build script or a flag could have set. */
  public @Nullable Token firstCustomOption() {
    return firstCustomOption;
  }

  public boolean isEnabled(List<Attribute> attributes) {
    return configure(attributes) != null;
  }

  /** The fields that are compiled. */
  public Fields strip(Fields fields) {
    List<Fields.Field> kept = new ArrayList<>();
    for (Fields.Field field : fields.list()) {
      List<Attribute> attributes = configure(field.attributes());
      if (attributes != null) {
        kept.add(
            new Fields.Field(
                attributes, field.visibility(), field.name(), field.type(), field.span()));
      }
    }
    return new Fields(fields.shape(), kept);
  }

  /** The variants that are compiled, each with the fields that are. */
  public List<Item.Variant> strip(List<Item.Variant> variants) {
    List<Item.Variant> kept = new ArrayList<>();
    for (Item.Variant variant : variants) {
      List<Attribute> attributes = configure(variant.attributes());
      if (attributes != null) {
        kept.add(
            new Item.Variant(
                attributes,
                variant.name(),
                strip(variant.fields()),
                variant.discriminant(),
                variant.span()));
      }
    }
    return kept;
  }

  /** The parameters that are compiled. */
  public Generics strip(Generics generics) {
    boolean conditional = false;
    for (GenericParam param : generics.params()) {
      conditional |= !param.attributes().isEmpty();
    }
    if (!conditional) {
      return generics;
    }
    return new Generics(
        generics.params().stream().filter(param -> isEnabled(param.attributes())).toList(),
        generics.predicates());
  }

  /** The value of what stands inside {@code cfg(..)}. */
  boolean holds(List<TokenTree> trees, Span span) {
    List<List<TokenTree>> parts = Trees.splitAtCommas(trees);
    if (parts.size() != 1) {
      diagnostics.error("E0805", "`cfg` takes exactly one condition", span);
      return true;
    }
    return evaluate(parts.getFirst(), span);
  }

  private boolean evaluate(List<TokenTree> condition, Span span) {
    if (condition.size() == 1 && condition.getFirst() instanceof Fragment fragment) {
      return evaluate(fragment.trees(), span);
    }
    if (condition.isEmpty()
        || !(Trees.unwrap(condition.getFirst()) instanceof Token name)
        || !name.isWord()
        || isKeyword(name)) {
      diagnostics.error("E0539", "a condition starts with a name", span);
      return true;
    }
    if (UNSTABLE.contains(name.text())
        || (name.is("version") && condition.getLast() instanceof Group)) {
      diagnostics.error("E0658", "`cfg(" + name + ")` is unstable", name.span());
      return true;
    }
    if (condition.size() == 1) {
      if (firstCustomOption == null
          && !options.contains(name.text())
          && !WELL_KNOWN.contains(name.text())) {
        firstCustomOption = name;
      }
      return options.contains(name.text());
    }
    if (condition.size() == 2 && condition.get(1) instanceof Group operands) {
      return combine(name, Trees.splitAtCommas(operands.trees()), span);
    }
    String value =
        condition.get(1).is("=")
            ? Trees.stringValue(condition.subList(2, condition.size()), parser)
            : null;
    if (value == null) {
      diagnostics.error("E0539", "a condition compares a name with a string literal", span);
      return true;
    }
    return options.contains(name.text() + "=" + value);
  }

  private static boolean isKeyword(Token name) {
    return name.kind() == Token.Kind.IDENT
        && !name.is("true")
        && !name.is("false")
        && Keywords.isReserved(name.text(), name.span().edition());
  }

  private boolean combine(Token operator, List<List<TokenTree>> operands, Span span) {
    List<Boolean> values = operands.stream().map(operand -> evaluate(operand, span)).toList();
    switch (operator.text()) {
      case "all" -> {
        return !values.contains(false);
      }
      case "any" -> {
        return values.contains(true);
      }
      case "not" -> {
        if (values.size() == 1) {
          return !values.getFirst();
        }
        diagnostics.error("E0805", "`not` takes exactly one condition", span);
      }
      default ->
          diagnostics.error(
              "E0537", "`" + operator + "` is not `all`, `any` or `not`", operator.span());
    }
    return true;
  }
}
