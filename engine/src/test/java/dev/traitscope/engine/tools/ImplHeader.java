package dev.traitscope.engine.tools;

import dev.traitscope.engine.source.Diagnostics;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.syntax.Parser;
import dev.traitscope.engine.syntax.ast.Bound;
import dev.traitscope.engine.syntax.ast.GenericArgs;
import dev.traitscope.engine.syntax.ast.Item;
import dev.traitscope.engine.syntax.ast.Path;
import dev.traitscope.engine.syntax.ast.Type;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A documented trait impl, cut down to the outermost names: {@code From<&str>} for {@code Box}. */
record ImplHeader(String trait, String type) {

  /** Empty for inherent, negative and blanket impls, and for unstable syntax. */
  static Optional<ImplHeader> parse(String html) {
    String text =
        html.replaceAll("<[^>]*>", "")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&")
            .replace("&#39;", "'")
            .replaceAll("\\(T₁, T₂, …, Tₙ\\)", "(T,)");
    SourceFile file = new SourceFile("impl", text + " {}", Edition.E2024, false);
    if (!(new Parser(new Diagnostics()).file(file).items().getFirst().kind()
            instanceof Item.Impl impl)
        || impl.trait() == null
        || impl.negative()) {
      return Optional.empty();
    }
    Set<String> params =
        impl.generics().params().stream()
            .map(param -> param.name().name())
            .collect(Collectors.toSet());
    String type = head(impl.selfType(), params);
    String trait = impl.trait().last().name().name();
    if (impl.trait().last().args() instanceof GenericArgs.Angled angled
        && angled.args().getFirst() instanceof GenericArgs.TypeArg(Type argument)) {
      trait += "<" + head(argument, params) + ">";
    }
    return type.equals("_") ? Optional.empty() : Optional.of(new ImplHeader(trait, type));
  }

  private static String head(Type type, Set<String> params) {
    return switch (type) {
      case Type.Named(Path path) ->
          path.qualifier() != null || params.contains(path.toString())
              ? "_"
              : path.last().name().name();
      case Type.Ref ref -> "&" + head(ref.target(), params);
      case Type.RawPtr _ -> "pointer";
      case Type.Tuple tuple -> tuple.elements().isEmpty() ? "unit" : "tuple";
      case Type.Slice _ -> "slice";
      case Type.Array _ -> "array";
      case Type.FnPtr _ -> "fn";
      case Type.Never _ -> "never";
      case Type.Dyn object when object.bounds().getFirst() instanceof Bound.Trait principal ->
          principal.path().last().name().name();
      default -> "_";
    };
  }
}
