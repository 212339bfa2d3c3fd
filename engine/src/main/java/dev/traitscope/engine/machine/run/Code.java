package dev.traitscope.engine.machine.run;

import java.util.Arrays;
import java.util.List;

/** A routine's ops, and the frame that they need. */
public final class Code {
  /**
   * The shape of a frame.
   *
   * @param exposed the registers that may hold the address of a local, to be released on leaving
   * @param masked whether some register may be uninitialised
   */
  public record Shape(int resultWords, int parameterWords, List<Integer> exposed, boolean masked) {}

  final Op[] ops;

  /** A new frame's words: zeros, and the constants that the ops read. */
  final long[] template;

  final int resultWords;
  final int parameterWords;
  final int[] exposed;
  final boolean masked;
  private final List<Variable> variables;

  public Code(List<Op> ops, long[] template, Shape shape, List<Variable> variables) {
    this.ops = ops.toArray(new Op[0]);
    Stretch.watch(this.ops);
    this.template = template;
    this.resultWords = shape.resultWords();
    this.parameterWords = shape.parameterWords();
    this.exposed = new int[shape.exposed().size()];
    Arrays.setAll(exposed, shape.exposed()::get);
    this.masked = shape.masked();
    this.variables = variables;
  }

  /** What a picture of the frame may show; empty unless the code is recorded. */
  public List<Variable> variables() {
    return variables;
  }
}
