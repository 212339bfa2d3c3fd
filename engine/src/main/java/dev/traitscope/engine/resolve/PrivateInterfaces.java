package dev.traitscope.engine.resolve;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.GenericParamDef;
import dev.traitscope.engine.hir.HirFnSig;
import dev.traitscope.engine.hir.HirGenericArg;
import dev.traitscope.engine.hir.HirPath;
import dev.traitscope.engine.hir.HirType;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TypeAliasDef;
import java.util.ArrayList;
import java.util.List;

/** An impl must not let a private type out through an associated type. */
final class PrivateInterfaces {
  private PrivateInterfaces() {}

  static void check(ImplDef impl) {
    HirPath.Resolved trait = impl.traitRef();
    if (trait == null || impl.trait() == null || impl.selfType() instanceof HirType.Error) {
      return;
    }
    List<Def> header = new ArrayList<>();
    addNamed(impl.selfType(), header);
    addNamed(new HirType.Path(trait, trait.span()), header);
    for (Def item : impl.items()) {
      HirType type = item instanceof TypeAliasDef alias ? alias.type() : null;
      List<Def> exposed = new ArrayList<>();
      if (type != null) {
        addNamed(type, exposed);
      }
      for (Def def : exposed) {
        // An alias in the header may stand for something private, so it excuses everything.
        if (!(def instanceof TypeAliasDef)
            && header.stream()
                .noneMatch(part ->
                    part instanceof TypeAliasDef
                        || def.visibility().isAtLeast(part.visibility()))) {
          impl.crate()
              .diagnostics()
              .error(
                  "E0446",
                  def.kindName() + " `" + def.name() + "` is more private than this impl",
                  item.span());
        }
      }
    }
  }

  private static void addNamed(HirGenericArg arg, List<Def> named) {
    switch (arg) {
      case HirType.Path(HirPath.Resolved path, _) -> {
        if (path.res() instanceof Def def && !(def instanceof GenericParamDef)) {
          named.add(def);
        }
        if (!(path.res() instanceof TypeAliasDef)) {
          path.args().args().forEach(inner -> addNamed(inner, named));
        }
      }
      case HirType.Ref reference -> addNamed(reference.pointee(), named);
      case HirType.RawPtr pointer -> addNamed(pointer.pointee(), named);
      case HirType.Slice slice -> addNamed(slice.element(), named);
      case HirType.Array array -> addNamed(array.element(), named);
      case HirType.Tuple tuple -> tuple.elements().forEach(element -> addNamed(element, named));
      case HirType.FnPtr(_, HirFnSig signature, _, _, _) -> {
        signature.inputs().forEach(input -> addNamed(input, named));
        addNamed(signature.output(), named);
      }
      case HirType.Dyn object ->
          object
              .traits()
              .forEach(bound -> addNamed(new HirType.Path(bound.path(), bound.span()), named));
      default -> {}
    }
  }
}
