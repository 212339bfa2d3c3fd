package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.mono.Reachable;
import dev.traitscope.engine.mono.Vtable;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Generics;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TyPrinter;
import dev.traitscope.engine.view.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Groups a program's instances under the items that they are copies of. */
final class MonoItems {
  private static final int MAX_CAUSES = 12;

  private final Crate crate;
  private final Reachable reachable;

  MonoItems(Crate crate) {
    this.crate = crate;
    this.reachable = Reachable.of(crate);
  }

  /** The user's items in source order, the generic ones that have no copy too; then std's. */
  List<MonoItem> all() {
    Map<Def, List<MonoItem.Copy>> copies = new LinkedHashMap<>();
    crate.defs().stream()
        .filter(def ->
            def instanceof AdtDef || (def instanceof FnDef && def.hasBody() && !isDerived(def)))
        .filter(def -> Signatures.genericsOf(def).needsInstances())
        .forEach(def -> copies.put(def, new ArrayList<>()));
    reachable
        .instances()
        .forEach((instance, cause) -> {
          if (instance instanceof Instance.Item item
              && (item.def() instanceof FnDef || item.def() instanceof ClosureDef)) {
            copies
                .computeIfAbsent(item.def(), _ -> new ArrayList<>())
                .add(
                    new MonoItem.Copy(
                        item.name(),
                        arguments(item.def(), item.args()),
                        size(item),
                        causes(cause)));
          }
        });
    reachable
        .types()
        .forEach((ty, cause) -> {
          if (ty instanceof Ty.Adt adt && Signatures.genericsOf(adt.def()).needsInstances()) {
            Layout layout = Layouts.of(crate).layout(ty);
            copies
                .computeIfAbsent(adt.def(), _ -> new ArrayList<>())
                .add(
                    new MonoItem.Copy(
                        ty.show(),
                        arguments(adt.def(), adt.args()),
                        layout.sized() ? layout.size() : -1,
                        causes(cause)));
          }
        });
    return copies.entrySet().stream()
        .map(entry -> item(entry.getKey(), entry.getValue()))
        .sorted(
            Comparator.comparing((MonoItem item) -> !item.local())
                .thenComparing(item -> item.definition().file())
                .thenComparingInt(item -> item.definition().start()))
        .toList();
  }

  private static boolean isDerived(Def def) {
    return def.parent() instanceof ImplDef impl && impl.isDerived();
  }

  private static MonoItem item(Def def, List<MonoItem.Copy> copies) {
    return new MonoItem(
        id(def),
        title(def),
        def instanceof AdtDef,
        Signatures.genericsOf(def).needsInstances(),
        !def.crate().isStd(),
        Location.of(def.nameSpan()),
        List.copyOf(copies));
  }

  static String id(Def def) {
    return TyPrinter.FULL.path(def, Signatures.genericsOf(def).identity()) + " " + title(def);
  }

  static String title(Def def) {
    Args identity = Signatures.genericsOf(def).identity();
    if (def instanceof AdtDef adt) {
      return adt.kindName() + " " + Signatures.typeOf(adt).show();
    }
    String path = TyPrinter.SHORT.path(def, identity).replace("::<", "<");
    if (def.parent() instanceof TraitDef trait) {
      path = trait.name() + path.substring(path.indexOf(">::" + def.name()) + 1);
    }
    return (def instanceof ClosureDef ? "" : "fn ") + path;
  }

  /** Such as {@code T = u8, N = 3}. */
  static String arguments(Def def, Args args) {
    return Signatures.genericsOf(def).params().stream()
        .filter(param -> param.kind() != Generics.Kind.LIFETIME)
        .map(param -> param.name() + " = " + TyPrinter.SHORT.print(args.get(param.index())))
        .collect(Collectors.joining(", "));
  }

  private static long size(Instance.Item item) {
    if (Infer.body(item.def()).tainted()) {
      return 0;
    }
    return Mir.body(item.def()).blocks().stream()
        .mapToLong(block ->
            1 + block.statements().stream().filter(Statement.Assign.class::isInstance).count())
        .sum();
  }

  private List<MonoItem.Cause> causes(Reachable.Cause first) {
    List<MonoItem.Cause> chain = new ArrayList<>();
    Reachable.Cause cause = first;
    while (cause.user() instanceof Instance user && chain.size() < MAX_CAUSES) {
      Location place = Location.of(cause.span());
      String where = user.name() + (place.inStd() ? "" : ", line " + place.line());
      String text =
          switch (cause.route()) {
            case Reachable.Named _ -> where;
            case Reachable.InVtable(Vtable table) ->
                "the vtable of " + table.concrete().show() + ", made in " + where;
            case Reachable.Dropping(Ty ty) -> "dropping a " + ty.show() + " in " + where;
          };
      chain.add(new MonoItem.Cause(text, place));
      cause = Objects.requireNonNull(reachable.instances().get(user));
    }
    return List.copyOf(chain);
  }
}
