package dev.traitscope.engine.check;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Clause;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Predicate;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Supertraits;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import dev.traitscope.engine.types.TypeFlags;
import dev.traitscope.engine.types.UnseenOutlives;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whether one lifetime or type outlives another, going by what an item declares. */
final class Outlives {
  /** {@code subject: region}, where the subject is a lifetime, a parameter or a projection. */
  private record Fact(GenericArg subject, Region region) {}

  private static final int MAX_OPENED = 500;

  private final Def item;

  /** The types whose fields have been searched for what they imply. */
  private final Set<Ty> opened = new HashSet<>();

  private final Set<Fact> known = new HashSet<>();

  /** What the item's where clauses say, and what the types in its impl's header imply. */
  Outlives(Def item) {
    this(item, Signatures.predicatesOf(item));
  }

  private Outlives(Def item, List<Clause> stated) {
    this.item = item;
    stated.forEach(clause -> assume(clause.predicate()));
    if ((item.isAssociated() ? item.parent() : item) instanceof ImplDef impl) {
      implyFrom(Signatures.typeOf(impl));
      Signatures.implTraitRef(impl).ifPresent(ref -> ref.args().types().forEach(this::implyFrom));
    }
  }

  /** What holds in an impl without its where clauses. */
  static Outlives impliedByHeader(ImplDef impl) {
    return new Outlives(impl, List.of());
  }

  /**
   * Checks a type that an item declares. A field or a signature implies the bounds that it needs,
   * except that a field cannot imply {@code 'static}.
   */
  static void checkType(Def item, Ty ty, Span span) {
    if (item instanceof FnDef
        || item instanceof ImplDef
        || !ty.has(TypeFlags.PARAM | TypeFlags.REGION)) {
      return;
    }
    Set<Fact> needed = new LinkedHashSet<>();
    addNeeds(ty, needed);
    if (item instanceof AdtDef) {
      needed.removeIf(fact -> !fact.region().equals(Region.STATIC));
    }
    // An unknown type in the impl's header may have implied anything.
    if (!needed.isEmpty()
        && !(item.parent() instanceof ImplDef impl && Signatures.typeOf(impl).hasError())) {
      new Outlives(item)
          .report(needed, ty instanceof Ty.Adt && item instanceof AdtDef ? "E0477" : "E0491", span);
    }
  }

  /**
   * Checks the predicate, if it is about lifetimes. {@code code} is for a lifetime that is too
   * short.
   */
  void check(Predicate predicate, String code, Span span) {
    Set<Fact> needed = new LinkedHashSet<>();
    addFacts(predicate, needed);
    report(needed, code, span);
  }

  boolean holds(Predicate predicate) {
    Set<Fact> needed = new LinkedHashSet<>();
    addFacts(predicate, needed);
    return needed.stream().allMatch(this::holds);
  }

  void assume(Predicate predicate) {
    Supertraits.elaborate(List.of(predicate)).forEach(implied -> addFacts(implied, known));
  }

  /** Whoever supplies this type has shown that it is well-formed. */
  void implyFrom(Ty ty) {
    addNeeds(ty, known);
    ty.walk(part -> {
      if (part instanceof Ty.Adt adt
          && adt.has(TypeFlags.REGION)
          && opened.size() < MAX_OPENED
          && opened.add(adt)) {
        adt.def().allFields().forEach(field -> implyFrom(Signatures.fieldType(field, adt.args())));
      }
    });
  }

  private void report(Set<Fact> needed, String code, Span span) {
    for (Fact fact : needed) {
      if (!holds(fact)) {
        String subject = TyPrinter.SHORT.print(fact.subject());
        String region = TyPrinter.SHORT.print(fact.region());
        String forType = fact.region().equals(Region.STATIC) ? "E0310" : "E0309";
        String message =
            "`%s` may not live as long as `%s`: add the bound `%1$s: %2$s`"
                .formatted(subject, region);
        Diagnostic error =
            Diagnostic.error(fact.subject() instanceof Region ? code : forType, message, span);
        Errors.report(item, UnseenOutlives.unlessImplied(item, error));

        return;
      }
    }
  }

  /** Of a projection too little is tracked to say no. */
  private boolean holds(Fact fact) {
    if (fact.subject() instanceof Ty.Projection || fact.subject().equals(Region.STATIC)) {
      return true;
    }
    List<GenericArg> reached = new ArrayList<>(List.of(fact.subject()));
    for (int next = 0; next < reached.size(); next++) {
      for (Fact step : known) {
        if (step.subject().equals(reached.get(next)) && !reached.contains(step.region())) {
          reached.add(step.region());
        }
      }
    }
    return reached.contains(fact.region()) || reached.contains(Region.STATIC);
  }

  private static void addNeeds(Ty ty, Set<Fact> into) {
    if (ty instanceof Ty.Ref ref) {
      addFacts(ref.pointee(), ref.region(), into);
    } else if (ty instanceof Ty.Adt adt) {
      Signatures.predicatesOf(adt.def())
          .forEach(clause -> addFacts(clause.predicate().subst(adt.args()), into));
    } else if (ty instanceof Ty.FnPtr || ty instanceof Ty.Dyn) {
      return;
    }
    for (GenericArg part : ty.parts()) {
      if (part instanceof Ty inner) {
        addNeeds(inner, into);
      }
    }
  }

  private static void addFacts(Predicate predicate, Set<Fact> into) {
    if (predicate instanceof Predicate.Outlives(GenericArg subject, Region region)) {
      addFacts(subject, region, into);
    }
  }

  private static void addFacts(GenericArg subject, Region region, Set<Fact> into) {
    if (region instanceof Region.Bound || region instanceof Region.Erased) {
      return;
    }
    switch (subject) {
      case Ty.Param _, Ty.Projection _, Region.Param _, Region.Late _ ->
          into.add(new Fact(subject, region));
      case Ty ty -> ty.parts().forEach(part -> addFacts(part, region, into));
      case Region _, Const _ -> {}
    }
  }
}
