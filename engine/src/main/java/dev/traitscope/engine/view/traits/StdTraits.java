package dev.traitscope.engine.view.traits;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.solve.Impls;
import java.util.List;

/** The traits of std that are worth asking about for any type. */
final class StdTraits {
  /** The names of those that can be derived, in the order in which a derive usually has them. */
  static final List<String> DERIVABLE =
      List.of("Debug", "Clone", "Copy", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "Default");

  private static final List<String> AUTO = List.of("marker::Send", "marker::Sync", "marker::Unpin");
  private static final List<String> WITH_BLANKETS =
      List.of(
          "string::ToString",
          "iter::IntoIterator",
          "borrow::ToOwned",
          "future::IntoFuture",
          "any::Any",
          "borrow::Borrow",
          "borrow::BorrowMut",
          "convert::From",
          "convert::Into",
          "convert::TryFrom",
          "convert::TryInto");

  private static final List<String> COMMON =
      List.of(
          "clone::Clone",
          "marker::Copy",
          "fmt::Debug",
          "fmt::Display",
          "default::Default",
          "cmp::PartialEq",
          "cmp::Eq",
          "cmp::PartialOrd",
          "cmp::Ord",
          "hash::Hash",
          "iter::Iterator",
          "ops::Deref",
          "ops::DerefMut",
          "ops::Drop",
          "error::Error");

  private StdTraits() {}

  static List<TraitDef> common(Crate crate) {
    return find(crate, COMMON);
  }

  static List<TraitDef> auto(Crate crate) {
    return find(crate, AUTO);
  }

  static List<TraitDef> withBlankets(Crate crate) {
    return find(crate, WITH_BLANKETS);
  }

  static List<ImplDef> blanketImpls(Crate crate) {
    return withBlankets(crate).stream()
        .flatMap(trait -> crate.std().implsOf(trait).stream())
        .filter(Impls::isBlanket)
        .toList();
  }

  private static List<TraitDef> find(Crate crate, List<String> paths) {
    return paths.stream()
        .map(crate::findStdItem)
        .filter(TraitDef.class::isInstance)
        .map(TraitDef.class::cast)
        .toList();
  }
}
