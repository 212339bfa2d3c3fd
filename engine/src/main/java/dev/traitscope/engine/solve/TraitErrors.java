package dev.traitscope.engine.solve;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.ClosureKind;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words a failed obligation, with rustc's code for its root cause. */
public final class TraitErrors {
  private record Wording(@Nullable String code, String message) {}

  private TraitErrors() {}

  public static Diagnostic failed(Failure failure) {
    Cause cause = failure.obligation().cause();
    Proof proof = failure.proof();
    if (proof.verdict() == Verdict.OVERFLOW) {
      return diagnostic(overflow(proof), failure);
    }
    RootCause root = RootCause.of(proof);
    Predicate leaf = root.leaf().goal();
    if (leaf instanceof Predicate.WellFormed(Ty.Dyn dyn) && dyn.principal() != null) {
      return notDynCompatible(dyn.principal(), cause.span()).withDetail(failure);
    }
    Optional<String> gap = StdGaps.find(proof);
    if (gap.isPresent()) {
      return Diagnostic.unsupported(gap.get(), cause.span());
    }
    Wording wording = rootCause(root);
    String message =
        wording.message() + (cause.note() == null ? context(root) : ": " + cause.note());
    Diagnostic error = diagnostic(new Wording(wording.code(), message), failure);
    if (leaf.parts().get(0) instanceof Ty.Closure closure) {
      Span written = closure.def().span();
      error =
          "E0525".equals(wording.code())
              ? Diagnostic.error(wording.code(), message, written)
                  .withLabel(cause.span(), "required here")
                  .withDetail(failure)
              : error.withLabel(written, "this closure");
    }
    return error;
  }

  /** For an obligation that inference left open. */
  public static Diagnostic ambiguous(Failure failure) {
    Predicate goal = failure.obligation().predicate();
    if (failure.proof().verdict() == Verdict.OVERFLOW) {
      return diagnostic(overflow(failure.proof()), failure);
    }
    if (!(goal instanceof Predicate.Trait(TraitRef ref))) {
      return diagnostic(
          new Wording("E0284", "a type must be written out to settle `" + goal.show() + "`"),
          failure);
    }
    Def item = failure.obligation().cause().item();
    boolean pathNamesNoType =
        item != null
            && ref.def().equals(item.parent())
            && ref.selfTy().isTypeVariable()
            && !(item instanceof FnDef method && method.hasSelf());
    if (pathNamesNoType) {
      return diagnostic(
          new Wording(
              "E0790",
              "nothing tells which type's `%s` is meant: write `<Type as %s>::%s`"
                  .formatted(item, ref.def(), item)),
          failure);
    }
    return diagnostic(
        new Wording("E0283", "a type must be written out: more than one could meet `" + ref + "`"),
        failure);
  }

  public static Diagnostic notDynCompatible(TraitDef trait, Span span) {
    List<DynCompatibility.Violation> violations = DynCompatibility.violations(trait);
    String message =
        "`" + trait + "` cannot be used with `dyn`: " + violations.getFirst().message();
    Diagnostic error = Diagnostic.error("E0038", message, span);
    for (DynCompatibility.Violation violation : violations) {
      error = error.withLabel(violation.span(), violation.message());
    }
    return error;
  }

  /** One clause that says why a goal with no deeper cause fails. */
  public static String describe(Proof leaf) {
    return leafWording(leaf).message();
  }

  private static Diagnostic diagnostic(Wording wording, Failure failure) {
    Cause cause = failure.obligation().cause();
    Diagnostic error =
        Diagnostic.error(wording.code(), wording.message(), cause.span()).withDetail(failure);
    Span bound = cause.bound();
    return bound == null || bound.file().isStd() || cause.item() == null
        ? error
        : error.withLabel(bound, "`" + cause.item() + "` requires this");
  }

  private static Wording overflow(Proof proof) {
    return new Wording("E0275", "the proof of `" + proof.goal().show() + "` never ends");
  }

  private static Wording rootCause(RootCause root) {
    Wording wording = leafWording(root.leaf());
    for (Proof proof : root.goals()) {
      if (proof.goal() instanceof Predicate.Trait(TraitRef ref)
          && ref.selfTy() instanceof Ty.Coroutine
          && ref.def().isAuto()
          && !ref.def().name().equals("Unpin")) {
        return new Wording(null, wording.message());
      }
    }
    return wording;
  }

  private static String context(RootCause root) {
    for (Proof proof : root.goals()) {
      if (proof.goal() instanceof Predicate.Trait(TraitRef ref)
          && !proof.equals(root.leaf())
          && !ref.def().name().endsWith("Unsize")
          && !ref.def().name().equals("CoerceUnsized")) {
        return ", which `" + ref + "` needs";
      }
    }
    return "";
  }

  private static Wording leafWording(Proof leaf) {
    return switch (leaf.goal()) {
      case Predicate.Trait(TraitRef ref) -> unimplemented(leaf, ref);
      case Predicate.Projection(Ty.Projection alias, Ty value) -> mismatch(leaf, alias, value);
      case Predicate.NormalizesTo(Ty alias, Ty value) -> mismatch(leaf, alias, value);
      case Predicate.WellFormed(Ty.Dyn dyn) when dyn.principal() != null ->
          new Wording("E0038", DynCompatibility.violations(dyn.principal()).getFirst().message());
      case Predicate other -> new Wording("E0277", "it is not true that `" + other.show() + "`");
    };
  }

  private static Wording mismatch(Proof leaf, Ty alias, Ty expected) {
    String actual = leaf.actualValue().map(Ty::show).orElse("another type");
    if (alias instanceof Ty.Projection call
        && ClosureKind.ofTrait(call.traitRef().def()).isPresent()) {
      return new Wording(
          "E0271",
          "`%s` returns `%s`, but must return `%s`"
              .formatted(call.selfTy().show(), actual, expected.show()));
    }
    return new Wording(
        "E0271", "`%s` is `%s`, but must be `%s`".formatted(alias.show(), actual, expected.show()));
  }

  private static Wording unimplemented(Proof leaf, TraitRef ref) {
    String self = "`" + ref.selfTy().show() + "`";
    if (ClosureKind.ofTrait(ref.def()).isPresent() && CallRule.covers(ref.selfTy())) {
      return wrongCall(leaf, ref);
    }
    String plain = self + " does not implement `" + TyPrinter.SHORT.trait(ref) + "`";
    return new Wording(
        "E0277",
        switch (ref.def().crate().isStd() ? ref.def().name() : "") {
          case "Sized" -> self + " is not `Sized`: its size is not known when compiling";
          case "Send" -> self + " is not `Send`: it must stay on its own thread";
          case "Sync" -> self + " is not `Sync`: threads must not share it";
          default -> plain;
        });
  }

  private static Wording wrongCall(Proof leaf, TraitRef ref) {
    if (ref.selfTy() instanceof Ty.Closure closure
        && leaf.branches().stream().anyMatch(branch -> branch.status() == Proof.Status.FAILED)) {
      String use = closure.kind() == ClosureKind.FN_ONCE ? "gives away" : "changes";
      return new Wording(
          "E0525", "the closure %s what it captures, so it is not `%s`".formatted(use, ref.def()));
    }
    List<Ty> inputs = CallRule.signature(ref.selfTy()).orElseThrow().inputs();
    String noun = ref.selfTy() instanceof Ty.Closure ? "closure" : "function";
    if (ref.args().get(1) instanceof Ty.Tuple(List<Ty> given) && given.size() != inputs.size()) {
      return new Wording(
          "E0593",
          "the %s takes %d argument%s, but will be called with %d"
              .formatted(noun, inputs.size(), inputs.size() == 1 ? "" : "s", given.size()));
    }
    return new Wording(
        "E0631",
        "the %s takes `%s`, but will be called with `%s`"
            .formatted(noun, new Ty.Tuple(inputs).show(), ref.args().type(1).show()));
  }
}
