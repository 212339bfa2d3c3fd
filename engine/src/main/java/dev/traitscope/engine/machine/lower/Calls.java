package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.machine.run.Call;
import dev.traitscope.engine.machine.run.Mark;
import dev.traitscope.engine.machine.run.Opcode;
import dev.traitscope.engine.machine.run.Routine;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.ClosureKind;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Emits one call. Constructors, intrinsics and most shims are done on the spot. */
final class Calls {
  private final Emitter emitter;
  private final Assembler assembler;
  private final Places places;
  private final Program program;
  private final @Nullable Span location;
  private final @Nullable Mark mark;
  private final boolean mayInline;

  /** The location and the mark are those of {@link Call}. */
  Calls(Emitter emitter, @Nullable Span location, @Nullable Mark mark, boolean mayInline) {
    this.mayInline = mayInline;
    this.emitter = emitter;
    this.assembler = emitter.assembler();
    this.places = emitter.places();
    this.program = emitter.program();
    this.location = location;
    this.mark = mark;
  }

  void instance(Instance callee, List<Lvalue> arguments, Lvalue destination) {
    switch (callee) {
      case Instance.Intrinsic intrinsic ->
          IntrinsicCall.emit(emitter, intrinsic, readAll(arguments), destination);
      case Instance.Foreign(FnDef def) -> foreign(def, arguments, destination);
      case Instance.Constructor(VariantDef variant, _) ->
          places.produce(
              destination, value -> emitter.enums().build(value, variant.index(), arguments));
      case Instance.Virtual virtual -> virtual(virtual.slot(), arguments, destination);
      case Instance.ClosureCall call when !Shims.dropsAfterCall(call) ->
          closureBody(call, arguments.getFirst(), arguments.getLast(), destination);
      case Instance.FunctionCall call -> function(call, arguments, destination);
      case Instance.Item item -> {
        if (program.allocator() instanceof OwnAllocator allocator) {
          allocator.noteDifference(item.def(), assembler);
        }
        if (!mayInline
            || location == null
            || !emitter.inliner().inline(emitter, item, arguments, destination, location)) {
          routine(program.routine(item), readAll(arguments), destination);
        }
      }
      case Instance.ClosureCall _, Instance.CloneShim _ ->
          routine(program.routine(callee), readAll(arguments), destination);
    }
  }

  void routine(Routine callee, List<Value> arguments, Lvalue destination) {
    call(callee, 0, arguments, destination);
  }

  /** Calls the function whose address is in a register. */
  void pointer(int function, List<Value> arguments, Lvalue destination) {
    call(null, function, arguments, destination);
  }

  /** Enters a closure's body, which takes the elements of the tuple one by one. */
  void closureBody(
      Instance.ClosureCall call, Lvalue environment, Lvalue tuple, Lvalue destination) {
    List<Lvalue> arguments = new ArrayList<>(List.of(environment));
    arguments.addAll(spread(tuple));
    instance(call.body(), arguments, destination);
  }

  /** A register with the content of one slot of the vtable whose address is in {@code vtable}. */
  int loadSlot(int vtable, int slot) {
    int content = assembler.word();
    assembler.emit(Opcode.LOAD, content, vtable, Layout.WORD).setN((long) Layout.WORD * slot);
    return content;
  }

  /** A {@code dyn} receiver as a fat pointer, which is all that any smart pointer to it holds. */
  Value fatPointer(Lvalue receiver) {
    return receiver.form().isSized() ? places.read(receiver) : places.borrow(receiver);
  }

  List<Value> readAll(List<Lvalue> arguments) {
    return arguments.stream().map(places::read).toList();
  }

  private void virtual(int slot, List<Lvalue> arguments, Lvalue destination) {
    int receiver = fatPointer(arguments.getFirst()).register();
    List<Value> values = new ArrayList<>(List.of(emitter.word(receiver)));
    values.addAll(readAll(arguments.subList(1, arguments.size())));
    pointer(loadSlot(receiver + 1, slot), values, destination);
  }

  private void function(Instance.FunctionCall call, List<Lvalue> arguments, Lvalue destination) {
    List<Lvalue> spread = spread(arguments.getLast());
    if (call.function() instanceof Ty.FnItem item) {
      instance(program.resolve(item), spread, destination);
    } else {
      Lvalue receiver = arguments.getFirst();
      Lvalue function = call.via() == ClosureKind.FN_ONCE ? receiver : places.deref(receiver);
      pointer(places.read(function).register(), readAll(spread), destination);
    }
  }

  private void foreign(FnDef declared, List<Lvalue> arguments, Lvalue destination) {
    FnDef exported = ForeignFunctions.definitionOf(declared, program.crate());
    if (exported != null) {
      instance(new Instance.Item(exported, Args.EMPTY), arguments, destination);
    } else {
      List<Value> values = readAll(arguments);
      places.produce(
          destination, result -> ForeignFunctions.emit(emitter, declared, values, result));
    }
  }

  private List<Lvalue> spread(Lvalue tuple) {
    return IntStream.range(0, tuple.form().fields(0).size())
        .mapToObj(index -> places.field(tuple, 0, index))
        .toList();
  }

  private void call(
      @Nullable Routine callee, int function, List<Value> arguments, Lvalue destination) {
    List<Call.Slot> slots = arguments.stream().map(Value::slot).toList();
    places.produce(
        destination,
        result ->
            assembler
                .emit(Opcode.CALL, 0, function, 0)
                .setData(new Call(callee, slots, result.slot(), location, mark)));
  }
}
