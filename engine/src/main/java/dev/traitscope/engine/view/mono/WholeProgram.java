package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.compile.Compilation;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.mono.Reachable;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.Program;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.source.Unsupported;
import dev.traitscope.engine.specialize.Code;
import dev.traitscope.engine.specialize.ProgramWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The program without its generics, checked before it is shown. */
final class WholeProgram {
  private WholeProgram() {}

  /** An item whose copies would not compile is put back as it was, with that as the reason. */
  static String of(Compilation compilation) {
    compilation.requireAccepted();
    Reachable.complete(compilation.crate());
    ProgramWriter writer = new ProgramWriter(compilation.crate());
    while (true) {
      Code code = writer.write();
      CrateSource source = compilation.source();
      Optional<Diagnostic> error =
          compilation
              .reloadedAs(Program.of(source.withText(source.root().name(), code.text())))
              .diagnostics()
              .stream()
              .filter(each -> each.level() == Diagnostic.Level.ERROR)
              .findFirst();
      if (error.isEmpty()) {
        return code.text();
      }
      if (code.text().contains("dyn ") && writer.nameObjectLifetimes()) {
        continue;
      }
      String reason =
          "a copy would not compile (" + error.get().message().lines().findFirst().orElse("") + ")";
      if (suspects(writer, code, error.get()).noneMatch(def -> writer.keep(def, reason))) {
        throw new Unsupported("writing this program without generics: " + reason);
      }
    }
  }

  /**
   * The copies around the error, innermost first; then those that it or its line names; then all.
   */
  private static Stream<Def> suspects(ProgramWriter writer, Code code, Diagnostic fault) {
    Span error = fault.span().outermost();
    List<Code.Mark> around =
        code.marks().stream()
            .filter(mark -> mark.start() <= error.start() && error.start() < mark.end())
            .sorted(Comparator.comparingInt(mark -> mark.end() - mark.start()))
            .toList();
    List<Def> suspects = new ArrayList<>();
    around.forEach(mark -> {
      if (mark.meaning() instanceof Code.CopyOf(Def def)) {
        suspects.add(def);
      }
    });
    writer.expanded().stream()
        .filter(def ->
            def instanceof ImplDef impl
                && impl.trait() instanceof TraitDef trait
                && fault.message().contains("`" + trait.name()))
        .forEach(suspects::add);
    suspects.addAll(writer.namedIn(error.file().lineText(error.line())));
    around.forEach(
        mark -> suspects.addAll(writer.namedIn(code.text().substring(mark.start(), mark.end()))));
    suspects.addAll(writer.expanded());
    return suspects.stream();
  }
}
