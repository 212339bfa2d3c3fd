package dev.traitscope.engine.compile;

import dev.traitscope.engine.borrow.patterns.ScalarConstants;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.machine.ConstEvaluation;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.resolve.CrateResolver;
import dev.traitscope.engine.types.ConstEvaluator;
import dev.traitscope.engine.types.HiddenTypes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads a crate after its dependencies, each of them once. */
final class CrateGraph {
  private static final Map<Class<?>, Object> SERVICES =
      Map.of(
          ConstEvaluator.class,
          new ConstEvaluation(),
          HiddenTypes.class,
          (HiddenTypes) Infer::hiddenType,
          ScalarConstants.class,
          (ScalarConstants) ConstEvaluation::scalar);

  /** The process's one std. A cancelled attempt to load it leaves this empty. */
  private static @Nullable Crate std;

  private final IdentityHashMap<CrateSource, Crate> loaded = new IdentityHashMap<>();

  static synchronized Crate std() {
    if (std == null) {
      std = CrateResolver.load(CrateSource.std(), new Crate.Links(null, List.of(), SERVICES));
    }
    return std;
  }

  Crate load(CrateSource source) {
    Crate crate = loaded.get(source);
    if (crate == null) {
      crate = CrateResolver.load(source, links(source));
      loaded.put(source, crate);
    }
    return crate;
  }

  Crate loadWithTests(CrateSource source) {
    return CrateResolver.loadWithTests(source, links(source));
  }

  private Crate.Links links(CrateSource source) {
    List<Crate> dependencies = new ArrayList<>();
    for (CrateSource.Dependency dependency : source.dependencies()) {
      if (dependency instanceof CrateSource.Available available) {
        dependencies.add(load(available.source()));
      }
    }
    return new Crate.Links(std(), dependencies, SERVICES);
  }
}
