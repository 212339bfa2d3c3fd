package dev.traitscope.engine.mir.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/** Where a local's present value may still be used. */
public final class Liveness {
  private final Points points;
  private final List<List<Integer>> uses = new ArrayList<>();
  private final List<List<Integer>> drops = new ArrayList<>();
  private final List<BitSet> definitions = new ArrayList<>();

  public Liveness(Points points) {
    this.points = points;
    for (int local = 0; local < points.body().locals().size(); local++) {
      uses.add(new ArrayList<>());
      drops.add(new ArrayList<>());
      definitions.add(new BitSet(0));
    }
    for (int point = 0; point < points.count(); point++) {
      for (Access access : points.accesses(point)) {
        record(access, point);
      }
    }
  }

  private void record(Access access, int point) {
    int local = access.place().local();
    if (access.definesLocal()) {
      definitions.get(local).set(point);
    } else {
      (access.isDrop() ? drops : uses).get(local).add(point);
    }
    access.indexLocals().forEach(index -> uses.get(index).add(point));
  }

  /** The points that use the local, other than by dropping it. */
  public List<Integer> uses(int local) {
    return uses.get(local);
  }

  public List<Integer> drops(int local) {
    return drops.get(local);
  }

  private boolean defines(int point, int local) {
    return definitions.get(local).get(point);
  }

  /**
   * The points on entry to which the local is live for the sake of {@code targets}. Only paths
   * through points that {@code passes} accepts count.
   */
  public BitSet liveFor(int local, List<Integer> targets, IntPredicate passes) {
    BitSet live = new BitSet(0);
    Deque<Integer> pending = new ArrayDeque<>();
    for (int target : targets) {
      if (passes.test(target)) {
        live.set(target);
        pending.push(target);
      }
    }
    while (!pending.isEmpty()) {
      for (int earlier : points.predecessors(pending.pop())) {
        if (!live.get(earlier) && !defines(earlier, local) && passes.test(earlier)) {
          live.set(earlier);
          pending.push(earlier);
        }
      }
    }
    return live;
  }
}
