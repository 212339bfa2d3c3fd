package dev.traitscope.engine.mono;

import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.source.Query;
import java.util.HashMap;
import java.util.Map;

/** What each instance, vtable and drop glue of a crate needs directly, worked out once for each. */
final class NeedGraph {
  private static final Query<Crate, NeedGraph> OF_CRATE = Query.ofTypes(NeedGraph::new);

  private final Crate crate;
  private final Map<Need.Subject, Need> needs = new HashMap<>();
  private int walks;

  private NeedGraph(Crate crate) {
    this.crate = crate;
  }

  static NeedGraph of(Crate crate) {
    return OF_CRATE.get(crate);
  }

  int startWalk() {
    return ++walks;
  }

  Need node(Need.Subject subject) {
    return needs.computeIfAbsent(subject, Need::new);
  }

  Need.Edges edgesOf(Need need) {
    int version =
        need.subject instanceof Need.Code code && code.instance() instanceof Instance.Item item
            ? item.def().bodyVersion()
            : 0;
    if (need.edges == null || need.edges.bodyVersion() != version) {
      need.edges = new DirectNeeds(crate, this).of(need.subject, version);
    }
    return need.edges;
  }
}
