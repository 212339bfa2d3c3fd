package dev.traitscope.engine.mir.flow;

import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Terminator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the locals that a coroutine has to keep while it is suspended. */
final class SavedLocals {
  private SavedLocals() {}

  /** For each block that yields, the locals that are used later or may still be borrowed. */
  static Map<Integer, BitSet> at(MirBody body) {
    Points points = new Points(body);
    Liveness liveness = new Liveness(points);
    Map<Integer, BitSet> saved = new TreeMap<>();
    Map<Integer, BitSet> occupied = new TreeMap<>();
    for (int block = 0; block < body.blocks().size(); block++) {
      if (body.block(block).terminator() instanceof Terminator.Yield) {
        saved.put(block, new BitSet());
      }
    }
    for (int local = 0; local < body.locals().size(); local++) {
      if (body.isParam(local) || (local == MirBody.RESULT && body.returnTy().isUnit())) {
        continue;
      }
      List<Integer> uses = new ArrayList<>(liveness.uses(local));
      uses.addAll(liveness.drops(local));
      BitSet needed = liveness.liveFor(local, uses, _ -> true);
      needed.or(maybeBorrowed(local, uses, points));
      for (Map.Entry<Integer, BitSet> suspension : saved.entrySet()) {
        if (needed.get(points.end(suspension.getKey()))) {
          suspension.getValue().set(local);
          occupied.put(local, needed);
        }
      }
    }
    for (int point = 0; point < points.count(); point++) {
      for (Access access : points.accesses(point)) {
        BitSet written =
            access.kind() == Access.Kind.WRITE ? occupied.get(access.place().local()) : null;
        if (written != null) {
          written.set(point);
        }
      }
    }
    keepApart(occupied, saved.values());
    return saved;
  }

  /**
   * Locals that share no suspension get the same bytes, unless both are in use while the body runs.
   */
  private static void keepApart(Map<Integer, BitSet> occupied, Collection<BitSet> suspensions) {
    occupied.forEach((first, firstPoints) ->
        occupied.forEach((second, secondPoints) -> {
          if (first < second
              && firstPoints.intersects(secondPoints)
              && suspensions.stream()
                  .noneMatch(locals -> locals.get(first) && locals.get(second))) {
            suspensions.stream()
                .filter(locals -> locals.get(second))
                .forEach(locals -> locals.set(first));
          }
        }));
  }

  /** The points between a borrow of the local and its going out of scope. */
  private static BitSet maybeBorrowed(int local, List<Integer> uses, Points points) {
    Deque<Integer> pending = new ArrayDeque<>();
    for (int use : uses) {
      if (points.accesses(use).stream().anyMatch(access -> borrows(access, local))) {
        pending.push(use);
      }
    }
    BitSet reached = new BitSet();
    while (!pending.isEmpty()) {
      for (int next : points.successors(pending.pop())) {
        if (!reached.get(next)
            && points.accesses(next).stream().noneMatch(access -> ends(access, local))) {
          reached.set(next);
          pending.push(next);
        }
      }
    }
    return reached;
  }

  private static boolean borrows(Access access, int local) {
    return access.kind() == Access.Kind.BORROW
        && access.place().local() == local
        && !access.place().isIndirect();
  }

  private static boolean ends(Access access, int local) {
    return access.kind() == Access.Kind.STORAGE_DEAD && access.place().local() == local;
  }
}
