package dev.traitscope.engine.machine.run;

import static java.util.Objects.requireNonNull;

import dev.traitscope.engine.source.Span;
import java.util.Arrays;
import java.util.stream.IntStream;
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

  /** What to run first, if a hot stretch may start here. */
  @Nullable Stretch stretch;

  final int weight;

  private @Nullable Span span;

  public Op(Opcode opcode, int a, int b, int c) {
    this.opcode = opcode;
    this.a = a;
    this.b = b;
    this.c = c;
    this.weight = weigh(opcode, c);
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

  /** If this compares into the register, a jump that is taken when the comparison fails. */
  public @Nullable Op asJumpUnless(int register) {
    Op jump =
        switch (opcode) {
          case EQUAL -> new Op(Opcode.JUMP_IF_NOT_EQUAL, 0, b, c);
          case NOT_EQUAL -> new Op(Opcode.JUMP_IF_EQUAL, 0, b, c);
          case BELOW -> new Op(Opcode.JUMP_UNLESS_BELOW, 0, b, c);
          case BELOW_OR_EQUAL -> new Op(Opcode.JUMP_IF_BELOW, 0, c, b);
          case LESS -> new Op(Opcode.JUMP_UNLESS_LESS, d, b, c);
          default -> null;
        };
    if (jump == null || a != register) {
      return null;
    }
    jump.span = span;
    return jump;
  }

  /** What this counts as against the limit on operations, roughly in proportion to its time. */
  private static int weigh(Opcode opcode, int c) {
    return switch (opcode) {
      case ACT, CONTROL, CALL, EXPOSE -> 32;
      case MOVE_WORDS -> 1 + c / 2;
      case LOAD, STORE, LOAD_WORDS, STORE_WORDS -> 4 + c / Long.BYTES;
      default -> 1;
    };
  }

  /** The ops that this may jump to. */
  IntStream targets() {
    IntStream own = opcode.isJump() ? IntStream.of(d) : IntStream.empty();
    return data instanceof int[] table ? IntStream.concat(own, Arrays.stream(table)) : own;
  }

  Object data() {
    return requireNonNull(data);
  }
}
