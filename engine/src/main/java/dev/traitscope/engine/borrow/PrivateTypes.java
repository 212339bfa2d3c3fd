package dev.traitscope.engine.borrow;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.thir.ThirBody;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;
import dev.traitscope.engine.types.GenericArg;
import dev.traitscope.engine.types.Ty;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A body cannot handle a value whose type is private to another module, even unnamed. */
final class PrivateTypes {
  private final Def owner;
  private final Set<Def> reported = new HashSet<>();

  private PrivateTypes(Def owner) {
    this.owner = owner;
  }

  static void check(Def owner, List<ThirBody> bodies) {
    PrivateTypes check = new PrivateTypes(owner);
    bodies.forEach(body -> ThirWalk.expressions(body.value(), check::expression));
  }

  private void expression(ThirExpr expr) {
    type(expr.ty(), expr.span());
    ThirWalk.patternsOf(expr)
        .forEach(pat -> ThirWalk.patterns(pat, part -> type(part.ty(), part.span())));
  }

  /** The macros of std may use its private types. */
  private void type(Ty ty, Span span) {
    Def named =
        switch (ty) {
          case Ty.Adt adt -> adt.def();
          case Ty.Dyn object -> object.principal();
          default -> null;
        };
    if (named != null
        && !named.crate().isStd()
        && !named.isVisibleFrom(owner)
        && reported.add(named)) {
      owner
          .crate()
          .diagnostics()
          .error(
              null,
              "`"
                  + named
                  + "` is private to `"
                  + named.module().path()
                  + "`, so no value here can have it in its type",
              span);
    }
    if (!(ty instanceof Ty.Closure || ty instanceof Ty.Coroutine)) {
      for (GenericArg part : ty.parts()) {
        if (part instanceof Ty inner) {
          type(inner, span);
        }
      }
    }
  }
}
