package dev.traitscope.engine.machine.run;

import static java.util.Objects.requireNonNull;

import dev.traitscope.engine.source.Span;
import org.jspecify.annotations.Nullable;

/** One instruction. {@link Opcode} says what the operands mean. */
public final class Op {
  /** As an unwind target: a panic leaves the frame at once. */
  public static final int LEAVE = -1;

  /** As an unwind target: a panic that gets here aborts the process. */
  public static final int ABORT = -2;

  final Opcode opcode;
  final int a;
  final int b;
  final int c;
  int d;
  long n;
  @Nullable Object data;
  int unwind = LEAVE;
  private @Nullable Span span;

  public Op(Opcode opcode, int a, int b, int c) {
    this.opcode = opcode;
    this.a = a;
    this.b = b;
    this.c = c;
  }

  public void setD(int value) {
    d = value;
  }

  public void setN(long value) {
    n = value;
  }

  public void setData(Object value) {
    data = value;
  }

  public void setUnwind(int target) {
    unwind = target;
  }

  public void setSpan(@Nullable Span place) {
    span = place;
  }

  /** The source that this was made from; glue has none. */
  public @Nullable Span span() {
    return span;
  }

  public @Nullable Call call() {
    return data instanceof Call call ? call : null;
  }

  Object data() {
    return requireNonNull(data);
  }
}
