package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.memory.Fault;
import dev.traitscope.engine.machine.run.Action;
import dev.traitscope.engine.machine.run.Machine;
import dev.traitscope.engine.mono.Instance;
import java.util.List;

/** One call of an intrinsic that is being translated. The table is in the library's source. */
record IntrinsicCall(
    Emitter emitter, Instance.Intrinsic instance, List<Value> arguments, Value result) {

  static void emit(
      Emitter emitter, Instance.Intrinsic instance, List<Value> arguments, Lvalue destination) {
    emitter
        .places()
        .produce(
            destination, result -> new IntrinsicCall(emitter, instance, arguments, result).emit());
  }

  private void emit() {
    if (!MemoryIntrinsics.emit(this)
        && !HeapIntrinsics.emit(this)
        && !NumberIntrinsics.emit(this)
        && !VectorIntrinsics.emit(this)
        && !TextIntrinsics.emit(this)
        && !ProcessIntrinsics.emit(this)) {
      assembler().fail(Fault.unsupported("the intrinsic `" + name() + "` is not modelled"));
    }
  }

  String name() {
    return instance.def().name();
  }

  Assembler assembler() {
    return emitter.assembler();
  }

  /** The first type argument. */
  Form subject() {
    return emitter.forms().of(instance.args().type(0));
  }

  /** The first register of an argument. */
  int at(int index) {
    return arguments.get(index).register();
  }

  void act(Action action) {
    assembler().act(action);
  }

  /** Makes the result a word that is worked out at run time. */
  void answer(Answer answer) {
    int into = result.register();
    act((machine, words) -> words[into] = answer.of(machine, words));
  }

  /** Makes the result these words. */
  void answerConstant(long... words) {
    int source = words.length == 1 ? assembler().constant(words[0]) : assembler().constants(words);
    assembler().move(result.register(), source, words.length);
  }

  /** Makes the result a pair. */
  void answerPair(Value first, Value second) {
    emitter.enums().build(result, 0, List.of(Places.of(first), Places.of(second)));
  }

  /** The bytes of an argument that is a {@code &str} or {@code &[u8]}, at run time. */
  Bytes bytes(int index, Machine machine, long[] words) {
    return machine.memory().initialised(words[at(index)], words[at(index) + 1]);
  }

  /** A result of one word. */
  @FunctionalInterface
  interface Answer {
    long of(Machine machine, long[] words);
  }
}
