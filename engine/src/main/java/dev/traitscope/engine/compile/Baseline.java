package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.AnonConstDef;
import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.resolve.CrateResolver;
import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.SourceFile;
import dev.traitscope.engine.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the check of one snapshot settles for the next. Nothing depends on the body of a plain
 * function, so after an edit inside one, only that body and those with faults need checking again.
 * It holds no part of the old crate.
 */
public final class Baseline {
  private record Text(String name, Edition edition, String text) {}

  /** The range of a plain function's body, braces included. */
  private record Body(String file, int start, int end) {
    static Body of(FnDef function) {
      Span span = function.body().value().span();
      return new Body(span.file().name(), span.start(), span.end());
    }

    boolean holds(String otherFile, int from, int to) {
      return file.equals(otherFile) && start < from && to <= end;
    }
  }

  private final List<Text> texts;
  private final int itemCount;
  private final List<Body> bodies;
  private final Set<Integer> faulty = new HashSet<>();
  private final boolean instancesEnd;

  private Baseline(Crate crate, boolean instancesEnd) {
    this.texts = textsOf(crate);
    this.itemCount = itemCount(crate);
    this.bodies = plainFunctions(crate).stream().map(Body::of).toList();
    this.instancesEnd = instancesEnd;
  }

  /** Null if something that the checks found lies outside the plain functions. */
  static @Nullable Baseline of(Crate crate, List<Diagnostic> found, boolean instancesEnd) {
    Baseline baseline = new Baseline(crate, instancesEnd);
    for (Diagnostic diagnostic : found) {
      Span span = diagnostic.span().outermost();
      int body = baseline.bodyAround(span.file().name(), span.start(), span.end());
      if (body < 0) {
        return null;
      }
      baseline.faulty.add(body);
    }
    return baseline;
  }

  /** Whether no chain of calls was found on which type arguments grow. */
  boolean instancesEnd() {
    return instancesEnd;
  }

  /** The definitions of a later snapshot that need checking; empty if that is all of them. */
  Optional<List<Def>> staleIn(Crate crate) {
    List<Text> now = textsOf(crate);
    List<FnDef> functions = plainFunctions(crate);
    if (now.size() != texts.size()
        || functions.size() != bodies.size()
        || itemCount(crate) != itemCount) {
      return Optional.empty();
    }
    Set<Def> stale =
        faulty.stream().map(functions::get).collect(Collectors.toCollection(HashSet::new));
    for (int file = 0; file < now.size(); file++) {
      if (!now.get(file).equals(texts.get(file))) {
        FnDef edited = editedFunction(texts.get(file), now.get(file), functions);
        if (edited == null) {
          return Optional.empty();
        }
        stale.add(edited);
      }
    }
    return Optional.of(crate.defs().stream().filter(def -> stale.contains(itemOf(def))).toList());
  }

  private @Nullable FnDef editedFunction(Text before, Text after, List<FnDef> functions) {
    String old = before.text();
    int growth = after.text().length() - old.length();
    int shorter = Math.min(old.length(), after.text().length());
    int start = 0;
    while (start < shorter && old.charAt(start) == after.text().charAt(start)) {
      start++;
    }
    int index = bodyAround(before.name(), start, start + 1);
    if (index < 0 || before.edition() != after.edition()) {
      return null;
    }
    Body body = bodies.get(index);
    boolean restIsSame =
        after.text().regionMatches(body.end() + growth, old, body.end(), old.length() - body.end());
    boolean endsAlike =
        Body.of(functions.get(index))
            .equals(new Body(after.name(), body.start(), body.end() + growth));
    return restIsSame && endsAlike ? functions.get(index) : null;
  }

  private int bodyAround(String file, int start, int end) {
    return IntStream.range(0, bodies.size())
        .filter(index -> bodies.get(index).holds(file, start, end))
        .findFirst()
        .orElse(-1);
  }

  /** The written functions that are not const, hide no type, and declare no items or macros. */
  private static List<FnDef> plainFunctions(Crate crate) {
    Set<Def> withItems = new HashSet<>();
    for (Def def : crate.defs()) {
      if (isItem(def) && def.parent() != null) {
        withItems.add(itemOf(def.parent()));
      }
    }
    return crate.defs(FnDef.class).stream()
        .filter(
            function -> function.hasBody() && !function.isConst() && !withItems.contains(function))
        .filter(function ->
            function.span().expansion() == null
                && function.body().value().span().expansion() == null)
        .filter(function -> !function.body().value().span().text().contains("macro_export"))
        .toList();
  }

  private static boolean isItem(Def def) {
    return !(def instanceof ClosureDef || def instanceof AnonConstDef);
  }

  private static Def itemOf(Def def) {
    return isItem(def) || def.parent() == null ? def : itemOf(def.parent());
  }

  private static int itemCount(Crate crate) {
    return crate.linkedCrates().stream()
        .filter(linked -> !linked.isStd())
        .mapToInt(linked -> (int) linked.defs().stream().filter(Baseline::isItem).count())
        .sum();
  }

  /** The files of the crate and its dependencies, and for each crate the options that it has. */
  private static List<Text> textsOf(Crate crate) {
    List<Text> texts = new ArrayList<>();
    for (Crate linked : crate.linkedCrates()) {
      if (!linked.isStd()) {
        texts.add(new Text(linked.name(), linked.edition(), CrateResolver.settings(linked)));
        for (SourceFile file : CrateResolver.files(linked)) {
          texts.add(new Text(file.name(), file.edition(), file.text()));
        }
      }
    }
    return texts;
  }
}
