package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.hir.AdtDef;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.view.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the panel says when nothing is selected: the program's traits, and what to try. */
final class OverviewCard {
  private OverviewCard() {}

  static Explanation of(Cast cast) {
    Map<TraitDef, List<String>> implementors = new HashMap<>();
    for (ImplDef impl : cast.impls()) {
      implementors
          .computeIfAbsent(impl.trait(), _ -> new ArrayList<>())
          .add(Signatures.typeOf(impl).show());
    }
    List<Line> traits =
        cast.traits().stream()
            .map(trait -> line(trait, implementors.getOrDefault(trait, List.of())))
            .toList();
    String title =
        String.join(
            ", ",
            Words.count(cast.crate().defs(AdtDef.class).size(), "type"),
            Words.count(cast.traits().size(), "trait"),
            Words.count(cast.impls().size(), "impl"));
    return Explanation.of(
        title,
        "Click a box, or put the caret on a type, a trait, a method call or an error, to see the"
            + " reasons.",
        new Explanation.Section("", traits));
  }

  private static Line line(TraitDef trait, List<String> types) {
    List<String> distinct = types.stream().distinct().toList();
    String note =
        distinct.isEmpty()
            ? "no impl here"
            : "implemented for "
                + (distinct.size() <= 5
                    ? String.join(", ", distinct)
                    : Words.count(distinct.size(), "type"));
    return Line.of(
            Mark.NONE,
            trait.crate().isStd() ? "trait " + trait.name() : TraitCard.header(trait),
            note)
        .at(Location.of(trait.nameSpan()))
        .leadingTo(new Question.About(Cast.id(trait)));
  }
}
