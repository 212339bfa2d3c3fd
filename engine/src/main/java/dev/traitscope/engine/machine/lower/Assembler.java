package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.machine.memory.Fault;
import dev.traitscope.engine.machine.run.Action;
import dev.traitscope.engine.machine.run.Code;
import dev.traitscope.engine.machine.run.Mark;
import dev.traitscope.engine.machine.run.Op;
import dev.traitscope.engine.machine.run.Opcode;
import dev.traitscope.engine.machine.run.Variable;
import dev.traitscope.engine.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects the ops and registers of one routine. */
final class Assembler {
  private static final int MAX_FRAME_WORDS = 8 << 20;

  private final List<Op> ops = new ArrayList<>();
  private final List<Runnable> fixups = new ArrayList<>();

  /** Where the op at an index jumps to, for those that always do. */
  private final Map<Integer, Label> jumps = new HashMap<>();

  private final Map<Long, Integer> constants = new HashMap<>();
  private final Map<Integer, Long> initial = new HashMap<>();
  private final List<Integer> exposed = new ArrayList<>();
  private final List<Integer> scratch = new ArrayList<>();
  private final Local result;
  private final List<Local> parameters = new ArrayList<>();
  private final int parameterWords;
  private final BitSet fixed = new BitSet();
  private int scratchInUse;

  /** The temporaries below this belong to the statements that inlined calls are part of. */
  private int scratchFloor;

  private int lastLabel;
  private int registers;
  private boolean masked;
  private @Nullable Span span;
  private Label unwind = Label.LEAVE;

  Assembler(List<Form> inputs, Form output) {
    result = local(output);
    inputs.forEach(input -> parameters.add(local(input)));
    parameterWords = registers - output.words();
  }

  Local result() {
    return result;
  }

  List<Local> parameters() {
    return parameters;
  }

  Local local(Form form) {
    masked |= form.isMasked();
    return new Local(new Value(reserve(form.words()), form));
  }

  /** Registers for a value that lasts until {@link #recycle}. */
  Value temporary(Form form) {
    return form.words() == 1 && !form.isMasked() ? new Value(word(), form) : local(form).value();
  }

  /** One register, until {@link #recycle}. */
  int word() {
    if (scratchInUse == scratch.size()) {
      scratch.add(reserve(1));
    }
    return scratch.get(scratchInUse++);
  }

  /** Lets the next statement use the same temporaries. */
  void recycle() {
    scratchInUse = scratchFloor;
  }

  /** Emits statements in the middle of one, whose temporaries, span and unwind target survive. */
  void nest(Runnable statements) {
    int outerFloor = scratchFloor;
    Span outerSpan = span;
    Label outerUnwind = unwind;
    scratchFloor = scratchInUse;
    statements.run();
    scratchFloor = outerFloor;
    span = outerSpan;
    unwind = outerUnwind;
  }

  /** Promises that these registers are set once, before anything reads them. */
  void fix(Value value) {
    fixed.set(value.register(), value.register() + value.form().words());
  }

  boolean isFixed(int register) {
    return fixed.get(register);
  }

  /** Registers of their own, which start at zero. */
  int reserve(int words) {
    if (words > MAX_FRAME_WORDS - registers) {
      throw Fault.limit("the locals of one function take more than 64 MB of stack");
    }
    registers += words;
    return registers - words;
  }

  int addressRegister() {
    exposed.add(reserve(1));
    return exposed.getLast();
  }

  int constant(long value) {
    return constants.computeIfAbsent(value, _ -> constants(value));
  }

  /** A register that starts with this value. */
  int variable(long first) {
    int register = reserve(1);
    initial.put(register, first);
    return register;
  }

  /** Consecutive registers that hold these values. */
  int constants(long... values) {
    int first = reserve(values.length);
    for (int index = 0; index < values.length; index++) {
      initial.put(first + index, values[index]);
    }
    fixed.set(first, first + values.length);
    return first;
  }

  /** Sets the source of the ops that follow. */
  void at(Span place) {
    span = place;
  }

  /** Sets where a panic in the ops that follow goes. */
  void unwindTo(Label target) {
    unwind = target;
  }

  Label unwindTarget() {
    return unwind;
  }

  Op emit(Opcode opcode, int a, int b, int c) {
    Op op = new Op(opcode, a, b, c);
    op.setSpan(span);
    Label target = unwind;
    if (!target.equals(Label.LEAVE)) {
      fixups.add(() -> op.setUnwind(target.position()));
    }
    ops.add(op);
    return op;
  }

  void move(int target, int source, int words) {
    if (words > 0 && target != source) {
      emit(words == 1 ? Opcode.MOVE : Opcode.MOVE_WORDS, target, source, words);
    }
  }

  /** {@code target = base + index * scale}. */
  void addScaled(int target, int base, int index, long scale) {
    emit(Opcode.ADD_SCALED, target, base, index).setN(scale);
  }

  void compute(int target, int left, int right, LongBinaryOperator operator) {
    emit(Opcode.COMPUTE, target, left, right).setData(operator);
  }

  void act(Action action) {
    emit(Opcode.ACT, 0, 0, 0).setData(action);
  }

  void control(Action action) {
    emit(Opcode.CONTROL, 0, 0, 0).setData(action);
  }

  void step(Mark mark) {
    emit(Opcode.STEP, 0, 0, 0).setData(mark);
  }

  void panic(String message) {
    control((machine, _) -> machine.panic(message));
  }

  /** Stops the run if it gets here. */
  void fail(Fault fault) {
    control((_, _) -> {
      throw fault;
    });
  }

  void returnNow() {
    emit(Opcode.RETURN, 0, 0, 0);
  }

  /** Goes on unwinding, in the caller. */
  void resumeUnwinding() {
    unwindTo(Label.LEAVE);
    control((machine, _) -> machine.unwind());
  }

  void bind(Label label) {
    label.bind(ops.size());
    lastLabel = ops.size();
  }

  /** Binds a label, and drops the last op if that only jumps to it. */
  void bindAfterJump(Label label) {
    if (lastLabel < ops.size() && jumps.remove(ops.size() - 1, label)) {
      ops.removeLast();
    }
    bind(label);
  }

  /** Jumps if a {@code bool} is false. If nothing else reads it, its comparison does the jump. */
  void jumpUnless(int condition, boolean onlyUse, Label target) {
    Op test = onlyUse && lastLabel < ops.size() ? ops.getLast().asJumpUnless(condition) : null;
    if (test == null) {
      jumpIf(Opcode.JUMP_IF_EQUAL, condition, constant(0), target);
    } else {
      ops.set(ops.size() - 1, test);
      fixups.add(() -> test.setD(destination(target)));
    }
  }

  void jump(Label target) {
    jumps.put(ops.size(), target);
    jumpIf(Opcode.JUMP, 0, 0, target);
  }

  void jumpIf(Opcode test, int left, int right, Label target) {
    Op op = emit(test, 0, left, right);
    fixups.add(() -> op.setD(destination(target)));
  }

  void jumpTable(int index, List<Label> targets, Label otherwise) {
    jumpIf(Opcode.JUMP_TABLE, index, 0, otherwise);
    Op op = ops.getLast();
    fixups.add(() -> op.setData(targets.stream().mapToInt(this::destination).toArray()));
  }

  Code finish(List<Variable> variables) {
    fixups.forEach(Runnable::run);
    long[] template = new long[registers];
    initial.forEach((register, value) -> template[register] = value);
    Code.Shape shape = new Code.Shape(result.form().words(), parameterWords, exposed, masked);
    return new Code(ops, template, shape, variables);
  }

  /** Follows jumps to jumps, a bounded number of them because {@code loop {}} is one. */
  private int destination(Label label) {
    Label target = label;
    for (int hops = 0; hops < 8 && jumps.containsKey(target.position()); hops++) {
      target = jumps.get(target.position());
    }
    return target.position();
  }
}
