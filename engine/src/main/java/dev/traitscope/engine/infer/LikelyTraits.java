package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.index.StdIndex;
import java.util.List;
import java.util.stream.Stream;

/** The traits to consider in an error about a name, whether they are imported there or not. */
final class LikelyTraits {
  private static final List<String> IN_PRELUDE =
      List.of(
          "clone::Clone",
          "iter::Iterator",
          "iter::IntoIterator",
          "iter::DoubleEndedIterator",
          "iter::ExactSizeIterator",
          "string::ToString",
          "borrow::ToOwned",
          "convert::Into",
          "convert::TryInto",
          "convert::AsRef",
          "cmp::Ord",
          "cmp::PartialOrd",
          "cmp::PartialEq");

  private static final List<String> OFTEN_IMPORTED =
      List.of(
          "fmt::Write",
          "io::Write",
          "io::Read",
          "io::BufRead",
          "io::Seek",
          "str::FromStr",
          "hash::Hash",
          "hash::Hasher",
          "hash::BuildHasher",
          "error::Error",
          "any::Any",
          "borrow::Borrow",
          "borrow::BorrowMut",
          "ops::Deref",
          "ops::DerefMut",
          "ops::Add",
          "ops::Sub",
          "ops::Mul",
          "ops::Div",
          "ops::Rem",
          "ops::Neg",
          "ops::Not",
          "ops::Index",
          "future::Future",
          "fmt::Display",
          "fmt::Debug",
          "iter::FromIterator");

  private LikelyTraits() {}

  /** The program's and the prelude's traits that have an item of this name. */
  static List<TraitDef> inScope(Crate crate, String name) {
    return find(crate, IN_PRELUDE.stream(), name);
  }

  /** Those, and the ones of std that have to be imported. */
  static List<TraitDef> declaring(Crate crate, String name) {
    return find(crate, Stream.concat(IN_PRELUDE.stream(), OFTEN_IMPORTED.stream()), name);
  }

  /**
   * The extension traits of {@code std::os} with such an item. The index spares reading them all.
   */
  static List<TraitDef> ofPlatform(Crate crate, String name) {
    return StdIndex.stableMembers().entrySet().stream()
        .filter(owner -> owner.getKey().startsWith("os::") && owner.getValue().contains(name))
        .map(owner -> crate.findStdItem(owner.getKey()))
        .filter(TraitDef.class::isInstance)
        .map(TraitDef.class::cast)
        .toList();
  }

  private static List<TraitDef> find(Crate crate, Stream<String> stdPaths, String name) {
    Stream<TraitDef> own =
        crate.linkedCrates().stream()
            .filter(linked -> !linked.isStd())
            .flatMap(linked -> linked.defs(TraitDef.class).stream());
    return Stream.concat(own, stdPaths.map(crate::stdTrait))
        .filter(trait -> trait.valueItem(name) != null)
        .toList();
  }
}
