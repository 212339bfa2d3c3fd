package dev.traitscope.engine.compile;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.resolve.CrateResolver;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads a crate after its dependencies, each of them once. */
final class CrateGraph {

  /** The process's one std. A cancelled attempt to load it leaves this empty. */
  private static @Nullable Crate std;

  private final IdentityHashMap<CrateSource, Crate> loaded = new IdentityHashMap<>();

  static synchronized Crate std() {
    if (std == null) {
      std = CrateResolver.load(CrateSource.std(), new Crate.Links(null, List.of(), Services.ALL));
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
    return new Crate.Links(std(), dependencies, Services.ALL);
  }
}
