package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.mir.BasicBlock;
import dev.traitscope.engine.mir.Mir;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Translates small callees in place, where a call is likely to be made often. */
final class Inliner {
  /** In statements and blocks of MIR. */
  private static final int MAX_CALLEE_SIZE = 40;

  /** No larger than the call that it replaces. */
  private static final int TRIVIAL_SIZE = 8;

  private static final int MAX_TOTAL_SIZE = 300;
  private static final int MAX_DEPTH = 12;

  /** Which of a routine's calls are worth inlining. */
  enum Policy {
    NEVER,
    /** Those in its loops: a routine that is called once, like {@code main}, gets no second try. */
    IN_LOOPS,
    ALWAYS
  }

  private final Policy policy;
  private final Deque<Instance> open = new ArrayDeque<>();
  private int totalSize;

  Inliner(Policy policy) {
    this.policy = policy;
  }

  boolean isInlining() {
    return !open.isEmpty();
  }

  /** The blocks of a body whose calls may be inlined. */
  BitSet candidates(MirBody body) {
    BitSet blocks = new BitSet();
    if (policy != Policy.NEVER && !isUsersTrackCaller(body.owner())) {
      blocks.set(0, body.blocks().size());
      if (policy == Policy.IN_LOOPS && open.isEmpty()) {
        keepLoops(body, blocks);
      }
    }
    return blocks;
  }

  /**
   * Emits the callee's body in place of a call at {@code location}, unless it is unfit for that.
   */
  boolean inline(
      Emitter emitter,
      Instance.Item callee,
      List<Lvalue> arguments,
      Lvalue destination,
      Span location) {
    if (open.size() == MAX_DEPTH || open.contains(callee) || !isPlainRust(callee.def())) {
      return false;
    }
    MirBody body = Mir.body(callee.def());
    int size = size(body);
    int budget = size <= TRIVIAL_SIZE ? 2 * MAX_TOTAL_SIZE : MAX_TOTAL_SIZE;
    if (size > MAX_CALLEE_SIZE || totalSize + size > budget) {
      return false;
    }
    totalSize += size;
    open.push(callee);
    emitter
        .places()
        .produce(
            destination,
            result ->
                BodyTranslator.inline(emitter, body, callee.args(), arguments, result, location));
    open.pop();
    return true;
  }

  /** Both of the others need a frame of their own: to find a caller, and to stop a panic. */
  private static boolean isPlainRust(Def def) {
    return !isUsersTrackCaller(def) && !(def instanceof FnDef function && function.abi() != null);
  }

  private static boolean isUsersTrackCaller(Def def) {
    return !def.crate().isStd() && CallerLocations.tracksCaller(def);
  }

  private static int size(MirBody body) {
    int size = 0;
    for (BasicBlock block : body.blocks()) {
      if (!block.cleanup()) {
        size +=
            1
                + (int)
                    block.statements().stream().filter(Statement.Assign.class::isInstance).count();
      }
    }
    return size;
  }

  /** Peels off the blocks that no cycle leads to, and those that lead to none. */
  private static void keepLoops(MirBody body, BitSet blocks) {
    List<List<Integer>> successors =
        body.blocks().stream().map(block -> block.terminator().successors()).toList();
    List<List<Integer>> predecessors =
        Stream.<List<Integer>>generate(ArrayList::new).limit(successors.size()).toList();
    for (int block = 0; block < successors.size(); block++) {
      for (int next : successors.get(block)) {
        predecessors.get(next).add(block);
      }
    }
    peel(predecessors, successors, blocks);
    peel(successors, predecessors, blocks);
  }

  private static void peel(List<List<Integer>> before, List<List<Integer>> after, BitSet blocks) {
    int[] waiting = before.stream().mapToInt(List::size).toArray();
    Deque<Integer> ready = new ArrayDeque<>();
    IntStream.range(0, waiting.length).filter(block -> waiting[block] == 0).forEach(ready::add);
    while (!ready.isEmpty()) {
      int block = ready.pop();
      blocks.clear(block);
      for (int next : after.get(block)) {
        if (--waiting[next] == 0) {
          ready.add(next);
        }
      }
    }
  }
}
