package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.HirType;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.infer.BodyFault;
import dev.traitscope.engine.solve.Cause;
import dev.traitscope.engine.solve.Failure;
import dev.traitscope.engine.solve.Proof;
import dev.traitscope.engine.solve.RootCause;
import dev.traitscope.engine.solve.Verdict;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.TraitRef;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import dev.traitscope.engine.view.Location;
import dev.traitscope.engine.view.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Explains an error: by its failed proof or lookup where it has one, and else by its rule. */
final class ErrorCard {
  private static final Map<String, String> RULES =
      Map.ofEntries(
          Map.entry(
              "E0034",
              "More than one candidate fits equally well, and Rust does not guess. Name the trait"
                  + " in the call."),
          Map.entry("E0046", "An impl must supply every member that has no default in the trait."),
          Map.entry(
              "E0053",
              "A method in an impl must have the signature that the trait declares, since callers"
                  + " see only that."),
          Map.entry(
              "E0106",
              "A returned reference must say what it borrows from. Only with self, or with exactly"
                  + " one borrowed parameter, does that go without saying."),
          Map.entry(
              "E0107",
              "A path must give as many generic arguments as the item declares, less those with"
                  + " defaults."),
          Map.entry(
              "E0133",
              "The compiler cannot check that this is sound. An unsafe block says that you have."),
          Map.entry(
              "E0434",
              "A fn is only code, wherever it is written, so it cannot see the locals around it."
                  + " Pass the value in, or use a closure."),
          Map.entry(
              "E0616",
              "A field is private to its module unless it is marked pub. Mark it so, or add a"
                  + " method that reads it."),
          Map.entry(
              "E0117",
              "An impl needs a trait or a type from its own crate, so that two crates can never"
                  + " write the same one. Wrap the type in a struct of your own."),
          Map.entry(
              "E0119",
              "No type may have two impls of one trait, for a call could not choose between them."),
          Map.entry(
              "E0161",
              "A method that takes self by value moves the value, and that needs its size, which a"
                  + " dyn type does not have. A receiver of Box<Self> moves only the pointer."),
          Map.entry(
              "E0191",
              "A dyn type must name its associated types, as in dyn Iterator<Item = u8>: the vtable"
                  + " does not record them."),
          Map.entry(
              "E0207",
              "Each parameter of an impl must appear in its type or its trait, or nothing could"
                  + " tell what it is."),
          Map.entry(
              "E0210",
              "With a trait from another crate, a type of your own must come before any bare"
                  + " parameter."),
          Map.entry(
              "E0225",
              "A dyn type has one vtable, and so one trait besides auto traits. Declare a trait"
                  + " with both as supertraits."),
          Map.entry("E0282", "Nothing in the function says what this type is. Write it out."),
          Map.entry(
              "E0382",
              "A value has one owner. After it has moved, the old name no longer holds it."),
          Map.entry(
              "E0392",
              "Each parameter of a type must be used by a field. PhantomData uses one without"
                  + " storing it."),
          Map.entry(
              "E0499",
              "A value can have only one live &mut borrow. A borrow lives until its last use."),
          Map.entry(
              "E0502",
              "A value cannot be changed while a shared borrow of it is live. A borrow lives until"
                  + " its last use."),
          Map.entry(
              "E0505",
              "A value cannot move while it is borrowed. A borrow lives until its last use."),
          Map.entry(
              "E0507",
              "What is only borrowed cannot be moved out: that would leave a hole in its owner."
                  + " Borrow it, clone it, or swap something in."),
          Map.entry(
              "E0515",
              "A function's locals are dropped when it returns, so no reference to them can be"
                  + " returned. Return an owned value."),
          Map.entry("E0597", "A borrow must end before the value that it points to is dropped."),
          Map.entry(
              "E0746",
              "A returned value needs a known size, and a dyn type has none. Return impl Trait for"
                  + " one type, or Box<dyn Trait> for several."),
          Map.entry(
              "E0782",
              "A trait is not a type. Write dyn before it for a trait object, or impl for some one"
                  + " type that implements it."));

  private ErrorCard() {}

  static Explanation of(Cast cast, Diagnostic error) {
    Fault fault = new Fault(cast, error);
    return fault
        .incompatibleTrait()
        .map(trait ->
            TraitCard.of(cast, trait)
                .retitled(
                    "Why there can be no dyn " + trait.name(),
                    "A dyn type forgets which type it holds, and reaches it only through one table"
                        + " of methods. What is marked ✗ cannot work that way."))
        .orElseGet(() -> explain(fault))
        .explaining(Problem.of(error));
  }

  private static Explanation explain(Fault fault) {
    Diagnostic error = fault.error();
    List<Proof> proofs = fault.failedProofs();
    if (!proofs.isEmpty()) {
      return byProof(fault, proofs);
    }
    List<Line> places = new ArrayList<>();
    places.add(
        Line.of(Mark.NO, excerpt(error.span()), Words.lineOf(error.span()))
            .at(Location.of(error.span())));
    for (Diagnostic.Label label : error.labels()) {
      places.add(
          Line.of(
                  Mark.NONE,
                  excerpt(label.span()),
                  Words.lineOf(label.span()) + ": " + Words.plain(label.message()))
              .at(Location.of(label.span())));
    }
    places.sort(Comparator.comparingInt(line -> Objects.requireNonNull(line.location()).start()));
    boolean ofLookup =
        error.detail() instanceof BodyFault.NoMethod
            || error.detail() instanceof BodyFault.AmbiguousMethod;
    Explanation.Section more =
        fault
            .lookup()
            .filter(_ -> ofLookup)
            .map(LookupCard::steps)
            .orElseGet(() -> orphanRule(fault));
    String title = Words.sentence(error.message());
    return Explanation.of(
        title.substring(0, title.length() - 1),
        rule(fault),
        new Explanation.Section("", places),
        more);
  }

  /**
   * The traits behind {@code ?} and coercions mean nothing to the user, so the proof starts below
   * them.
   */
  private static Explanation byProof(Fault fault, List<Proof> proofs) {
    Proof first = proofs.getFirst();
    boolean questionMark = isAbout(first, "FromResidual");
    if (!questionMark && !isAbout(first, "CoerceUnsized", "Unsize")) {
      Explanation card = ProofCard.of(fault.cast(), proofs, fault.scope(), origin(fault.error()));
      return first.verdict() == Verdict.MAYBE
          ? card.retitled(card.title(), Words.sentence(fault.error().message()))
          : card;
    }
    String line = Words.lineOf(fault.error().span());
    Optional<Proof> below =
        RootCause.of(first).goals().stream()
            .filter(proof -> !isAbout(proof, "FromResidual", "CoerceUnsized", "Unsize"))
            .findFirst();
    if (below.isEmpty() && questionMark) {
      return Explanation.of(
          "This ? has nothing to return its failure as",
          "? returns early, so the function must return a Result to use it on a Result, or an"
              + " Option to use it on an Option. This one returns "
              + TyPrinter.SHORT.print(first.goal().parts().get(0))
              + ".");
    }
    return ProofCard.of(
        fault.cast(),
        List.of(below.orElse(first)),
        fault.scope(),
        questionMark
            ? "the ? at " + line + " converts the error with From"
            : "needed to make a dyn value at " + line);
  }

  private static boolean isAbout(Proof proof, String... stdTraits) {
    return proof.goal() instanceof Predicate.Trait(TraitRef ref)
        && ref.def().crate().isStd()
        && List.of(stdTraits).contains(ref.def().name());
  }

  private static String rule(Fault fault) {
    return switch (fault.error().detail()) {
      case BodyFault.NoMethod missing when !missing.unimported().isEmpty() ->
          "The type does implement "
              + missing.unimported().getFirst().name()
              + ", but a trait's methods can be called only where the trait is in scope.";
      case BodyFault.Mismatch _
          when fault
              .inside(FnDef.class)
              .filter(function -> function.signature().output() instanceof HirType.Opaque)
              .isPresent() ->
          "impl Trait hides one type; it is not a choice between several. For that, return Box<dyn"
              + " Trait>.";
      case BodyFault.Mismatch mismatch
          when mismatch.expected() instanceof Ty.FnPtr && mismatch.found() instanceof Ty.Closure ->
          "A fn pointer is only the address of some code, with no room for what a closure captures."
              + " Use impl Fn or Box<dyn Fn>.";
      case null, default ->
          RULES.getOrDefault(Objects.requireNonNullElse(fault.error().code(), ""), "");
    };
  }

  private static String origin(Diagnostic error) {
    if (!(error.detail() instanceof Failure failure)) {
      return "needed at " + Words.lineOf(error.span());
    }
    Cause cause = failure.obligation().cause();
    if (cause.note() != null) {
      return Words.plain(cause.note());
    }
    return cause.item() == null
        ? "needed at " + Words.lineOf(error.span())
        : "required by "
            + cause.item().name()
            + " ("
            + Words.lineOf(Objects.requireNonNullElse(cause.bound(), cause.item().nameSpan()))
            + ")";
  }

  /** Whose each part of the impl's header is. */
  private static Explanation.Section orphanRule(Fault fault) {
    List<Line> parts = new ArrayList<>();
    fault
        .inside(ImplDef.class)
        .filter(_ -> fault.is("E0117", "E0210"))
        .flatMap(Signatures::implTraitRef)
        .ifPresent(ref -> {
          parts.add(
              Line.of(Mark.NO, ref.def().name(), "the trait is from " + ref.def().crate().name()));
          ref.args().types().forEach(ty -> parts.add(ownership(fault.crate(), ty)));
        });
    return new Explanation.Section("The orphan rule", parts);
  }

  private static Line ownership(Crate crate, Ty whole) {
    Ty ty = whole;
    while (ty instanceof Ty.Ref || ty.isBox()) {
      ty = ProofLines.pointee(ty).orElseThrow();
    }
    return switch (ty) {
      case Ty.Param _ ->
          Line.of(Mark.NO, whole.show(), "a bare parameter, which could be any crate's type");
      case Ty.Adt adt when adt.def().crate() == crate ->
          Line.of(Mark.YES, whole.show(), "this crate's own, but it comes too late");
      case Ty.Adt adt ->
          Line.of(
              Mark.NO,
              whole.show(),
              adt.def().name()
                  + " is from "
                  + adt.def().crate().name()
                  + (adt.args().isEmpty() ? "" : ", whatever its arguments are"));
      default -> Line.of(Mark.NO, whole.show(), "not a type of this crate");
    };
  }

  private static String excerpt(Span span) {
    Span shown = span.inUserCode();
    return Words.oneLine(shown.file().lineText(shown.line()));
  }
}
