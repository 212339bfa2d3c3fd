package dev.traitscope.engine.mir.flow;

import dev.traitscope.engine.mir.BasicBlock;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Statement;
import dev.traitscope.engine.mir.Terminator;
import dev.traitscope.engine.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the statements and terminators of a body, block after block, and links them. */
public final class Points {
  private final MirBody body;
  private final int[] blockStarts;
  private final int[] blockOf;
  private final int[][] successors;
  private final int[][] predecessors;
  private final List<List<Access>> accesses = new ArrayList<>();

  public Points(MirBody body) {
    this.body = body;
    this.blockStarts = new int[body.blocks().size() + 1];
    for (int block = 0; block < body.blocks().size(); block++) {
      BasicBlock data = body.block(block);
      data.statements().forEach(statement -> accesses.add(Access.of(statement, body)));
      accesses.add(Access.of(data.terminator(), body));
      blockStarts[block + 1] = accesses.size();
    }
    this.blockOf = new int[accesses.size()];
    this.successors = new int[accesses.size()][];
    for (int block = 0; block < body.blocks().size(); block++) {
      link(block);
    }
    this.predecessors = reversed(successors);
  }

  private void link(int block) {
    int end = end(block);
    Arrays.fill(blockOf, start(block), end + 1, block);
    for (int point = start(block); point < end; point++) {
      successors[point] = new int[] {point + 1};
    }
    List<Integer> targets = body.block(block).terminator().successors();
    successors[end] = new int[targets.size()];
    for (int index = 0; index < targets.size(); index++) {
      successors[end][index] = start(targets.get(index));
    }
  }

  private static int[][] reversed(int[][] edges) {
    int[] counts = new int[edges.length];
    for (int[] targets : edges) {
      for (int target : targets) {
        counts[target]++;
      }
    }
    int[][] reversed = new int[edges.length][];
    Arrays.setAll(reversed, point -> new int[counts[point]]);
    for (int source = 0; source < edges.length; source++) {
      for (int target : edges[source]) {
        reversed[target][--counts[target]] = source;
      }
    }
    return reversed;
  }

  public MirBody body() {
    return body;
  }

  public int count() {
    return blockOf.length;
  }

  public int start(int block) {
    return blockStarts[block];
  }

  /** The point of a block's terminator. */
  public int end(int block) {
    return blockStarts[block + 1] - 1;
  }

  public int block(int point) {
    return blockOf[point];
  }

  public boolean isCleanup(int point) {
    return body.block(blockOf[point]).cleanup();
  }

  public int[] successors(int point) {
    return successors[point];
  }

  public int[] predecessors(int point) {
    return predecessors[point];
  }

  public List<Access> accesses(int point) {
    return accesses.get(point);
  }

  public @Nullable Statement statement(int point) {
    int block = blockOf[point];
    return point == end(block) ? null : body.block(block).statements().get(point - start(block));
  }

  public @Nullable Terminator terminator(int point) {
    int block = blockOf[point];
    return point == end(block) ? body.block(block).terminator() : null;
  }

  public Span span(int point) {
    Statement statement = statement(point);
    return statement != null ? statement.span() : body.block(blockOf[point]).terminator().span();
  }
}
