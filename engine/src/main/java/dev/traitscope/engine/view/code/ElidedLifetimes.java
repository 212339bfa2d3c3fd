package dev.traitscope.engine.view.code;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.GenericParamDef;
import dev.traitscope.engine.hir.HirGenericArg;
import dev.traitscope.engine.hir.HirLifetime;
import dev.traitscope.engine.hir.HirType;
import dev.traitscope.engine.types.FnSig;
import dev.traitscope.engine.types.Region;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.types.TypeFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes out the lifetimes that a signature leaves out, and names the rules that gave them. */
final class ElidedLifetimes {
  private static final int LETTERS = 26;

  private ElidedLifetimes() {}

  static List<String> explain(FnDef function) {
    List<GenericParamDef> params = function.generics().params();
    Map<Integer, String> names = nameElided(function);
    Set<GenericParamDef> given = new LinkedHashSet<>();
    elidedIn(function.signature().output(), given);
    if (names.isEmpty() && given.isEmpty()) {
      return List.of();
    }
    TypeFolder naming =
        TypeFolder.mappingRegions(region ->
            region instanceof Region.Late late && names.get(late.index()) instanceof String name
                ? new Region.Late(late.index(), name)
                : region);
    FnSig sig = Signatures.fnSig(function).fold(naming);
    String lifetimes =
        params.stream()
            .filter(param -> param.kind() == GenericParamDef.Kind.LIFETIME)
            .map(param -> names.getOrDefault(param.index(), param.name()))
            .collect(Collectors.joining(", "));
    List<String> notes = new ArrayList<>();
    notes.add(
        "With its lifetimes written out: `fn %s<%s>(%s)%s`."
            .formatted(
                function.name(),
                lifetimes,
                sig.inputs().stream().map(Ty::show).collect(Collectors.joining(", ")),
                sig.output().isUnit() ? "" : " -> " + sig.output().show()));
    if (!names.isEmpty()) {
      notes.add("Each lifetime that a parameter leaves out is a new one.");
    }
    for (GenericParamDef source : given) {
      String name = names.getOrDefault(source.index(), source.name());
      boolean fromSelf =
          function.hasSelf() && function.signature().inputs().getFirst() instanceof HirType.Ref;
      notes.add(
          "The result gets `%s`, %s."
              .formatted(
                  name, fromSelf ? "the lifetime of `self`" : "the only one among the parameters"));
    }
    return notes;
  }

  /** Gives each elided parameter, by its index, a letter that is not in use. */
  private static Map<Integer, String> nameElided(FnDef function) {
    Set<String> taken = new HashSet<>();
    for (Def def = function; def != null; def = def.genericParent()) {
      def.generics().params().forEach(param -> taken.add(param.name()));
    }
    Map<Integer, String> names = new HashMap<>();
    int next = 0;
    for (GenericParamDef param : function.generics().params()) {
      if (param.origin() == GenericParamDef.Origin.ELIDED) {
        String name;
        do {
          name = next < LETTERS ? "'" + (char) ('a' + next) : "'a" + next;
          next++;
        } while (taken.contains(name));
        names.put(param.index(), name);
      }
    }
    return names;
  }

  private static void elidedIn(HirGenericArg type, Set<GenericParamDef> found) {
    List<? extends HirGenericArg> parts =
        switch (type) {
          case HirType.Ref ref -> List.of(ref.lifetime(), ref.pointee());
          case HirType.Path named -> named.path().args().args();
          case HirType.Tuple tuple -> tuple.elements();
          case HirType.Slice slice -> List.of(slice.element());
          case HirType.Array array -> List.of(array.element());
          case HirType.Dyn dyn when dyn.lifetime() != null -> List.of(dyn.lifetime());
          default -> List.of();
        };
    if (type instanceof HirLifetime.Param lifetime && lifetime.elided()) {
      found.add(lifetime.param());
    }
    parts.forEach(part -> elidedIn(part, found));
  }
}
