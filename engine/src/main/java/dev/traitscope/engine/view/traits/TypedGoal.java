package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.HirPredicate;
import dev.traitscope.engine.resolve.Fragments;
import dev.traitscope.engine.solve.ParamEnv;
import dev.traitscope.engine.solve.Proof;
import dev.traitscope.engine.solve.StdGaps;
import dev.traitscope.engine.solve.Verdict;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Refusal;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.TypeLowering;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A goal that the user typed, with a proof for each bound in it. */
record TypedGoal(String text, List<Proof> proofs) {

  /**
   * Resolves and proves a goal.
   *
   * @throws Refusal if it is faulty, or fails only for want of something that is not modelled
   */
  static TypedGoal parse(Crate crate, String text) {
    int reports = crate.diagnostics().blockingReports();
    HirPredicate.Bounded written = Fragments.goal(crate, text);
    TypeLowering lowering = new TypeLowering(crate.root());
    List<Clause> clauses = lowering.bounds(lowering.lower(written.type()), written.bounds());
    if (crate.diagnostics().blockingReports() > reports || clauses.isEmpty()) {
      throw new Refusal(
          crate.diagnostics().all().stream()
              .filter(fault -> fault.blocks() && fault.span().file().text().equals(text))
              .findFirst()
              .orElse(Diagnostic.error(null, "a goal has the form `Type: Trait`", written.span())));
    }
    List<Proof> proofs = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.predicate().has(TypeFlags.ERROR)) {
        throw new Refusal(
            Diagnostic.unsupported(
                "the goal rests on a type that is not understood", written.span()));
      }
      Proof proof = Proof.of(ParamEnv.empty(crate), clause.predicate());
      Optional<String> gap = proof.verdict() == Verdict.NO ? StdGaps.find(proof) : Optional.empty();
      if (gap.isPresent()) {
        throw new Refusal(Diagnostic.unsupported(gap.get(), written.span()));
      }
      proofs.add(proof);
    }
    return new TypedGoal(text, proofs);
  }

  Explanation explain(Cast cast) {
    return ProofCard.of(cast, proofs, cast.crate().root(), "");
  }

  TraitAnswers.GoalAnswer answer() {
    Proof worst = ProofCard.worst(proofs);
    List<Line> trees = proofs.stream().map(proof -> ProofLines.of(proof, "")).toList();
    Line tree =
        trees.size() == 1
            ? trees.getFirst()
            : Line.of(ProofLines.mark(worst.verdict()), text, "").with(trees);
    Boolean holds =
        worst.verdict() == Verdict.MAYBE ? null : Boolean.valueOf(worst.verdict() == Verdict.YES);
    return new TraitAnswers.GoalAnswer(text, holds, tree, ProofCard.summary(worst));
  }
}
