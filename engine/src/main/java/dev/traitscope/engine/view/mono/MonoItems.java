package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.layout.StdLayouts;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.mono.Reachable;
import dev.traitscope.engine.mono.Vtable;
import dev.traitscope.engine.source.Query;
import dev.traitscope.engine.source.Refusal;
import dev.traitscope.engine.source.Unsupported;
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
  private static final Query<Crate, MonoItems> OF_CRATE = Query.ofBodies(MonoItems::new);

  private final Reachable reachable;
  private final Map<Def, Map<Args, MonoItem.Copy>> copies = new LinkedHashMap<>();
  private final Map<String, Def> byId = new LinkedHashMap<>();
  private final List<MonoItem> all;

  private MonoItems(Crate crate) {
    reachable = Reachable.of(crate);
    crate.defs().stream()
        .filter(def ->
            def instanceof AdtDef || (def instanceof FnDef && def.hasBody() && !isDerived(def)))
        .filter(def -> Signatures.genericsOf(def).needsInstances())
        .forEach(this::copiesOf);
    reachable
        .instances()
        .forEach((instance, cause) -> {
          if (instance instanceof Instance.Item item
              && (item.def() instanceof FnDef || item.def() instanceof ClosureDef)) {
            copiesOf(item.def())
                .put(
                    item.args(),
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

            copiesOf(adt.def())
                .put(
                    adt.args(),
                    new MonoItem.Copy(
                        ty.show(),
                        arguments(adt.def(), adt.args()),
                        size(Layouts.of(crate), ty),
                        causes(cause)));
          }
        });
    all =
        copies.keySet().stream()
            .map(this::item)
            .sorted(
                Comparator.comparing((MonoItem item) -> !item.local())
                    .thenComparing(
                        item -> !item.local() && !(item.isType() && isUsedDirectly(item)))
                    .thenComparing(item -> !item.local() && !isUsedDirectly(item))
                    .thenComparing(item -> item.definition().file())
                    .thenComparingInt(item -> item.definition().start()))
            .toList();
  }

  static MonoItems of(Crate crate) {
    return OF_CRATE.get(crate);
  }

  /**
   * The user's items in source order, the generic ones that have no copy too; then std's, those
   * that the user's code names first.
   */
  List<MonoItem> all() {
    return all;
  }

  Def definition(String id) {
    return Objects.requireNonNull(byId.get(id));
  }

  Args argumentsOf(Def def, String copyName) {
    return copiesOf(def).entrySet().stream()
        .filter(copy -> copy.getValue().name().equals(copyName))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private Map<Args, MonoItem.Copy> copiesOf(Def def) {
    return copies.computeIfAbsent(def, _ -> new LinkedHashMap<>());
  }

  /** Whether the user's own text names a copy, and not a macro or other code of std. */
  private static boolean isUsedDirectly(MonoItem item) {
    return item.copies().stream()
        .anyMatch(copy -> !copy.causes().isEmpty() && !copy.causes().getFirst().place().inStd());
  }

  private static boolean isDerived(Def def) {
    return def.parent() instanceof ImplDef impl && impl.isDerived();
  }

  private MonoItem item(Def def) {
    byId.put(id(def), def);
    return new MonoItem(
        id(def),
        title(def),
        def instanceof AdtDef,
        Signatures.genericsOf(def).needsInstances(),
        !def.crate().isStd(),
        Location.of(def.span()),
        List.copyOf(copiesOf(def).values()));
  }

  static String id(Def def) {
    return def.module().path() + " " + title(def);
  }

  private static String title(Def def) {
    if (def instanceof AdtDef adt) {
      return adt.kindName() + " " + Signatures.typeOf(adt).show();
    }
    String path =
        TyPrinter.SHORT.path(def, Signatures.genericsOf(def).identity()).replace("::<", "<");
    return (def instanceof ClosureDef ? "" : "fn ")
        + path.replaceFirst("^<Self as (.*?)>::", "$1::");
  }

  /** Such as {@code T = u8, N = 3}. */
  static String arguments(Def def, Args args) {
    return Signatures.genericsOf(def).params().stream()
        .filter(param -> param.kind() != Generics.Kind.LIFETIME)
        .map(param -> param.name() + " = " + TyPrinter.SHORT.print(args.get(param.index())))
        .collect(Collectors.joining(", "));
  }

  private static long size(Layouts layouts, Ty ty) {
    try {
      Layout layout = layouts.layout(ty);
      return layout.sized() && StdLayouts.firstInexact(layouts, ty).isEmpty() ? layout.size() : -1;
    } catch (Unsupported | Refusal e) {
      return -1;
    }
  }

  private static long size(Instance.Item item) {
    if (!Reachable.hasCode(item)) {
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
