package dev.traitscope.engine.machine.run;

import dev.traitscope.engine.machine.memory.Fault;
import dev.traitscope.engine.machine.memory.Memory;
import dev.traitscope.engine.machine.memory.WholeValue;
import dev.traitscope.engine.machine.memory.Words;
import dev.traitscope.engine.machine.number.IntKind;
import dev.traitscope.engine.source.Cancellation;
import java.util.function.LongBinaryOperator;

/** The loop that runs ops. It keeps its own stack of frames, so Rust's depth is not Java's. */
final class Interpreter {
  /** Limits and cancellation are looked at after this many operations. */
  static final int SLICE = 1 << 18;

  private Interpreter() {}

  /** Runs the current thread for a while: to a mark, a change of control or the end of a slice. */
  @SuppressWarnings("NullAway") // An op's opcode says whether it has data.
  static void run(Machine machine, Frame start) {
    checkProgress(machine);
    Memory memory = machine.memory;
    RustThread thread = machine.scheduler.current();
    Frame frame = start;
    Op[] ops = frame.code.ops;
    long[] words = frame.words;
    int pc = frame.pc;
    int count = 0;
    boolean saved = false;
    try {
      while (count < SLICE) {
        Stretch stretch = ops[pc].stretch;
        if (stretch != null) {
          saved = save(thread, frame, pc);
          long reached = stretch.run(machine, frame, words);
          saved = false;
          count += (int) (reached >>> 32);
          pc = (int) reached;
        }
        Op op = ops[pc++];
        count += op.weight;
        switch (op.opcode) {
          case MOVE -> words[op.a] = words[op.b];
          case MOVE_WORDS -> move(words, op.b, words, op.a, op.c);
          case EXTRACT -> words[op.a] = Words.get(words, op.b, op.c);
          case INSERT -> Words.put(words, op.a, op.c, words[op.b]);
          case LOAD -> words[op.a] = memory.load(words[op.b] + op.n, op.c);
          case STORE -> memory.store(words[op.a] + op.n, op.c, words[op.b]);
          case LOAD_WORDS ->
              memory.loadWords(words[op.b] + op.n, op.c, (WholeValue) op.data, words, op.a);
          case STORE_WORDS -> memory.storeWords(words[op.a] + op.n, op.c, words, op.b);
          case ADD -> words[op.a] = (words[op.b] + words[op.c]) & op.n;
          case SUB -> words[op.a] = (words[op.b] - words[op.c]) & op.n;
          case MUL -> words[op.a] = (words[op.b] * words[op.c]) & op.n;
          case AND -> words[op.a] = words[op.b] & words[op.c];
          case OR -> words[op.a] = words[op.b] | words[op.c];
          case XOR -> words[op.a] = words[op.b] ^ words[op.c];
          case ADD_SCALED -> words[op.a] = words[op.b] + words[op.c] * op.n;
          case CHECKED_ADD, CHECKED_SUB, CHECKED_MUL -> {
            if (!checked(op, words)) {
              saved = save(thread, frame, pc);
              machine.panic(overflowMessage(op));
              return;
            }
          }
          case EQUAL -> words[op.a] = bit(words[op.b] == words[op.c]);
          case NOT_EQUAL -> words[op.a] = bit(words[op.b] != words[op.c]);
          case LESS -> words[op.a] = bit(words[op.b] << op.d < words[op.c] << op.d);
          case LESS_OR_EQUAL -> words[op.a] = bit(words[op.b] << op.d <= words[op.c] << op.d);
          case BELOW -> words[op.a] = bit(below(words[op.b], words[op.c]));
          case BELOW_OR_EQUAL -> words[op.a] = bit(!below(words[op.c], words[op.b]));
          case COMPUTE ->
              words[op.a] = ((LongBinaryOperator) op.data).applyAsLong(words[op.b], words[op.c]);
          case EXPOSE -> expose(memory, frame, op);
          case RELEASE -> release(memory, frame, op);
          case JUMP -> pc = op.d;
          case JUMP_IF_EQUAL -> pc = words[op.b] == words[op.c] ? op.d : pc;
          case JUMP_IF_NOT_EQUAL -> pc = words[op.b] != words[op.c] ? op.d : pc;
          case JUMP_IF_BELOW -> pc = below(words[op.b], words[op.c]) ? op.d : pc;
          case JUMP_UNLESS_BELOW -> pc = below(words[op.b], words[op.c]) ? pc : op.d;
          case JUMP_UNLESS_LESS -> pc = words[op.b] << op.a < words[op.c] << op.a ? pc : op.d;
          case JUMP_TABLE -> {
            int[] table = (int[]) op.data;
            pc = below(words[op.b], table.length) ? table[(int) words[op.b]] : op.d;
          }
          case CALL -> {
            frame.pc = pc;
            frame = enter(machine, frame, op);
            ops = frame.code.ops;
            words = frame.words;
            pc = 0;
            count += words.length / 2;
          }
          case RETURN -> {
            machine.releaseLocals(frame);
            if (frame.caller == null) {
              saved = save(thread, frame, pc);
              machine.finishThread(frame);
              return;
            }
            frame = leave(frame, frame.caller);
            ops = frame.code.ops;
            words = frame.words;
            pc = frame.pc;
          }
          case ACT -> {
            thread.frame = frame;
            frame.pc = pc;
            ((Action) op.data).run(machine, words);
          }
          case CONTROL -> {
            saved = save(thread, frame, pc);
            ((Action) op.data).run(machine, words);
            return;
          }
          case STEP -> {
            saved = save(thread, frame, pc);
            Mark mark = (Mark) op.data;
            machine.mark = mark.applies(machine) ? mark : null;
            return;
          }
        }
      }
    } finally {
      machine.operations += count;
      if (!saved) {
        save(thread, frame, pc);
      }
    }
  }

  static void expose(Memory memory, Frame frame, Op op) {
    if (frame.words[op.a] == 0) {
      frame.words[op.a] = memory.expose(frame.words, op.d == 0 ? null : frame.mask, op.b, op.c);
    }
  }

  static void release(Memory memory, Frame frame, Op op) {
    if (frame.words[op.a] != 0) {
      memory.release(frame.words[op.a]);
      frame.words[op.a] = 0;
    }
  }

  private static boolean save(RustThread thread, Frame frame, int pc) {
    thread.frame = frame;
    frame.pc = pc;
    return true;
  }

  private static void checkProgress(Machine machine) {
    Cancellation.poll();
    if (machine.operations > machine.limits.operations()) {
      throw Fault.limit(
          "the program is still running after the limit of %d million machine operations"
              .formatted(machine.limits.operations() / 1_000_000));
    }
  }

  private static Frame enter(Machine machine, Frame caller, Op op) {
    Call call = (Call) op.data();
    Routine routine = call.routine != null ? call.routine : machine.routineAt(caller.words[op.b]);
    Code code = routine.codeForCall();
    if (code.parameterWords != call.argumentWords || code.resultWords != call.resultWords) {
      throw Fault.undefined("this calls `" + routine.name() + "` with another signature");
    }
    Frame callee = new Frame(routine, code, caller);
    if (callee.depth > machine.limits.depth()
        || callee.stackWords > machine.limits.stackBytes() / Long.BYTES) {
      throw stackOverflow(machine.limits);
    }
    int[] arguments = call.arguments;
    int next = code.resultWords;
    for (int index = 0; index < arguments.length; index += 2) {
      int count = arguments[index + 1];
      move(caller.words, arguments[index], callee.words, next, count);
      if (call.argumentsMasked) {
        Words.copyMask(caller.mask, 8 * arguments[index], callee.mask, 8 * next, 8 * count);
      }
      next += count;
    }
    return callee;
  }

  private static Frame leave(Frame callee, Frame caller) {
    Call call = (Call) caller.code.ops[caller.pc - 1].data();
    move(callee.words, 0, caller.words, call.result, call.resultWords);
    if (call.resultMasked) {
      Words.copyMask(callee.mask, 0, caller.mask, 8 * call.result, 8 * call.resultWords);
    }
    return caller;
  }

  private static Fault stackOverflow(Limits limits) {
    return Fault.limit(
        "the stack passes its limit of %d calls or %d MB"
            .formatted(limits.depth(), limits.stackBytes() >> 20));
  }

  /** Most values are a word or two, for which {@code arraycopy} is slow to start. */
  static void move(long[] source, int from, long[] target, int to, int count) {
    if (count == 1) {
      target[to] = source[from];
    } else if (count == 2) {
      long second = source[from + 1];
      target[to] = source[from];
      target[to + 1] = second;
    } else if (count > 0) {
      System.arraycopy(source, from, target, to, count);
    }
  }

  /** Does the arithmetic, unless it overflows. */
  private static boolean checked(Op op, long[] words) {
    IntKind kind = (IntKind) op.data();
    long left = words[op.b];
    long right = words[op.c];
    boolean overflows;
    long result;
    if (op.opcode == Opcode.CHECKED_ADD) {
      overflows = kind.addOverflows(left, right);
      result = left + right;
    } else if (op.opcode == Opcode.CHECKED_SUB) {
      overflows = kind.subOverflows(left, right);
      result = left - right;
    } else {
      overflows = kind.mulOverflows(left, right);
      result = left * right;
    }
    if (!overflows) {
      words[op.a] = kind.truncate(result);
    }
    return !overflows;
  }

  private static String overflowMessage(Op op) {
    String verb =
        switch (op.opcode) {
          case CHECKED_ADD -> "add";
          case CHECKED_SUB -> "subtract";
          default -> "multiply";
        };
    return "attempt to " + verb + " with overflow";
  }

  private static boolean below(long left, long right) {
    return left + Long.MIN_VALUE < right + Long.MIN_VALUE;
  }

  private static long bit(boolean value) {
    return value ? 1 : 0;
  }
}
