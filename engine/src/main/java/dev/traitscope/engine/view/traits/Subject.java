package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.solve.ParamEnv;
import dev.traitscope.engine.solve.Proof;
import dev.traitscope.engine.solve.Solver;
import dev.traitscope.engine.solve.Verdict;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import dev.traitscope.engine.view.Location;
import dev.traitscope.engine.view.layout.KnownSize;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A type that the panel speaks of.
 *
 * @param id the type as the crate's root would write it
 * @param scope the item whose parameters it may mention
 */
record Subject(Crate crate, Ty ty, String id, Def scope, @Nullable Span place) {

  /** Whether something is true of a type: for a generic one, that may depend on its arguments. */
  enum Standing {
    ALWAYS,
    SOMETIMES,
    NEVER
  }

  static Subject of(Crate crate, AdtDef adt) {
    return of(crate, Signatures.typeOf(adt), adt, adt.nameSpan());
  }

  static Subject of(Crate crate, Ty ty, Def scope, @Nullable Span place) {
    return new Subject(
        crate, ty.erased(), ItemPaths.type(crate, crate.root(), ty.erased()), scope, place);
  }

  boolean isParameter() {
    return ty instanceof Ty.Param;
  }

  ImplGraph.Node node() {
    ImplGraph.NodeKind kind =
        isParameter()
            ? ImplGraph.NodeKind.PARAMETER
            : ty instanceof Ty.Dyn ? ImplGraph.NodeKind.OBJECT : ImplGraph.NodeKind.TYPE;
    return new ImplGraph.Node(
        id,
        kind,
        ty.show(),
        TyPrinter.FULL.print(ty),
        size(),
        place == null ? null : Location.of(place));
  }

  String size() {
    if (ty.hasParams() || ty.hasInfer()) {
      return isParameter() ? "any type" : "generic";
    }
    return KnownSize.of(crate, ty).map(KnownSize::inWords).orElse("size unknown");
  }

  Standing implementing(TraitDef trait) {
    return standing((solver, self) ->
        solver.evaluate(
            new Predicate.Trait(
                new TraitRef(trait, solver.table().freshArgs(trait, Args.of(self))))));
  }

  /** Whether the type is one of those that an impl is for, bounds and all. */
  Standing coveredBy(ImplDef impl) {
    return standing((solver, self) -> {
      Args args = solver.table().freshArgs(impl);
      if (!solver.table().unify(Signatures.typeOf(impl).subst(args).erased(), self)) {
        return Verdict.NO;
      }
      return solver.evaluateAll(
          Signatures.predicatesOf(impl).stream()
              .map(clause -> clause.predicate().subst(args))
              .toList());
    });
  }

  Question goal(TraitDef trait) {
    return new Question.Between(id, Cast.id(trait));
  }

  /** The proof of a trait for this type. Its other arguments are their defaults, or left open. */
  Proof prove(TraitDef trait) {
    Solver solver = new Solver(env());
    Args open = solver.table().freshArgs(trait, Args.of(ty));
    Args args =
        Signatures.genericsOf(trait)
            .complete(
                Args.of(ty),
                param ->
                    Signatures.defaultOf(param.def())
                        .map(value -> Args.of(value).subst(open).get(0))
                        .orElse(open.get(param.index())));
    return solver.explain(new Predicate.Trait(new TraitRef(trait, args)));
  }

  /** The line for something that the solver finds untrue, which unseen code might make true. */
  Line lacking(String code, String note) {
    return crate.hasDoubts()
        ? Line.of(Mark.MAYBE, code, note + ", in the code that is understood")
        : Line.of(Mark.NO, code, note);
  }

  ParamEnv env() {
    return ParamEnv.assuming(
        crate, Signatures.predicatesOf(scope).stream().map(Clause::predicate).toList());
  }

  private Standing standing(BiFunction<Solver, Ty, Verdict> test) {
    Verdict verdict = test.apply(new Solver(ty.hasParams() ? env() : ParamEnv.empty(crate)), ty);
    if (verdict == Verdict.NO && ty.hasParams()) {
      Solver open = new Solver(ParamEnv.empty(crate));
      verdict =
          test.apply(open, ty.subst(open.table().freshArgs(scope))) == Verdict.NO
              ? Verdict.NO
              : Verdict.MAYBE;
    }
    return switch (verdict) {
      case YES -> Standing.ALWAYS;
      case MAYBE -> Standing.SOMETIMES;
      case NO, OVERFLOW -> Standing.NEVER;
    };
  }
}
