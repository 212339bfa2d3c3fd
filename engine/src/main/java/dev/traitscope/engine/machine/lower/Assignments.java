package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.hir.VariantDef;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.run.Routine;
import dev.traitscope.engine.mir.CastKind;
import dev.traitscope.engine.mir.CoroutineState;
import dev.traitscope.engine.mir.Operand;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.mir.Rvalue;
import dev.traitscope.engine.syntax.ast.BinaryOp;
import dev.traitscope.engine.syntax.ast.UnaryOp;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.List;

/** Translates MIR's assignments. */
final class Assignments {
  private final Emitter emitter;
  private final Assembler assembler;
  private final Places places;
  private final Operands operands;

  Assignments(Emitter emitter, Operands operands) {
    this.emitter = emitter;
    this.assembler = emitter.assembler();
    this.places = emitter.places();
    this.operands = operands;
  }

  /** Emits the assignment, and gives the place that it wrote. */
  Lvalue assign(Place place, Rvalue rvalue) {
    Lvalue target = operands.place(place);
    if (target.form().size() == 0) {
      // A constant is still evaluated, because it may fail.
      List<Lvalue> _ = operands.all(rvalue.operands());
    } else if (rvalue instanceof Rvalue.Use(Operand operand)) {
      places.copy(target, operands.operand(operand));
    } else if (mayOverlap(place, rvalue)) {
      Value value = assembler.temporary(target.form());
      compute(rvalue, value);
      places.write(target, value);
    } else {
      places.produce(target, value -> compute(rvalue, value));
    }
    return target;
  }

  /** Whether writing part of the result could change an operand that is still to be read. */
  private static boolean mayOverlap(Place target, Rvalue rvalue) {
    if (rvalue instanceof Rvalue.Binary || rvalue instanceof Rvalue.Unary) {
      return false;
    }
    for (Operand operand : rvalue.operands()) {
      Place source = operand.source();
      if (source != null && (source.local() == target.local() || source.isIndirect())) {
        return true;
      }
    }
    return false;
  }

  private void compute(Rvalue rvalue, Value result) {
    int into = result.register();
    switch (rvalue) {
      case Rvalue.Use(Operand operand) -> places.copy(Places.of(result), operands.operand(operand));
      case Rvalue.Borrow(_, Place place) -> places.borrowInto(operands.place(place), into);
      case Rvalue.Len(Place place) -> assembler.move(into, places.length(operands.place(place)), 1);
      case Rvalue.Discriminant(Place place) ->
          emitter.enums().discriminant(operands.place(place), result);
      case Rvalue.Unary(UnaryOp op, Operand operand) -> unary(op, operands.value(operand), into);
      case Rvalue.Binary(BinaryOp op, Operand left, Operand right) ->
          binary(op, operands.value(left), operands.value(right), into);
      case Rvalue.Cast(CastKind kind, Operand operand, _) ->
          cast(kind, operands.operand(operand), result);
      case Rvalue.Tuple _, Rvalue.Closure _ ->
          emitter.enums().build(result, 0, operands.all(rvalue.operands()));
      case Rvalue.Adt(VariantDef variant, List<Operand> fields) ->
          emitter.enums().build(result, variant.index(), operands.all(fields));
      case Rvalue.Coroutine(_, List<Operand> captures) -> coroutine(operands.all(captures), result);
      case Rvalue.Array(List<Operand> elements) -> array(elements, result);
      case Rvalue.Repeat(Operand element, Const count) ->
          repeat(operands.value(element), operands.valueOf(count), result);
      case Rvalue.Union(int field, Operand value) -> {
        places.mark(Places.of(result), false);
        places.copy(places.field(Places.of(result), 0, field), operands.operand(value));
      }
      case Rvalue.OffsetOf(Ty container, List<Integer> fields) ->
          assembler.move(into, assembler.constant(offsetOf(operands.form(container), fields)), 1);
    }
  }

  private void unary(UnaryOp op, Value operand, int into) {
    if (op == UnaryOp.NOT) {
      emitter.integers().complement(into, operand);
    } else if (operand.form().ty() instanceof Ty.Float) {
      Floats.negate(assembler, into, operand);
    } else {
      emitter.integers().wrapping(BinaryOp.SUB, into, emitter.integers().zero(operand), operand);
    }
  }

  private void binary(BinaryOp op, Value left, Value right, int into) {
    if (left.form().ty() instanceof Ty.Float) {
      Floats.binary(assembler, op, into, left, right);
    } else if (op.isComparison()) {
      emitter.integers().compare(op, into, left, right);
    } else if (op == BinaryOp.BIT_AND || op == BinaryOp.BIT_OR || op == BinaryOp.BIT_XOR) {
      emitter.integers().bitwise(op, into, left, right);
    } else {
      emitter.integers().wrapping(op, into, left, right);
    }
  }

  private void cast(CastKind kind, Lvalue source, Value result) {
    Program program = emitter.program();
    Ty from = source.form().ty();
    switch (kind) {
      case NUMERIC, POINTER_TO_ADDRESS, ADDRESS_TO_POINTER ->
          emitter.casts().numeric(places.read(source), result);
      case POINTER ->
          assembler.move(result.register(), places.read(source).register(), result.form().words());
      case UNSIZE -> emitter.casts().unsize(source, Places.of(result));
      case REIFY_FN_ITEM ->
          functionPointer(program.routine(program.resolve((Ty.FnItem) from)), result);
      case CLOSURE_TO_FN_POINTER ->
          functionPointer(program.closureFunction((Ty.Closure) from), result);
    }
  }

  private void functionPointer(Routine routine, Value result) {
    assembler.move(result.register(), assembler.constant(emitter.program().address(routine)), 1);
  }

  private void coroutine(List<Lvalue> captures, Value result) {
    List<Lvalue> fields = new ArrayList<>(captures);
    int unresumed = assembler.constant(CoroutineState.UNRESUMED);
    fields.add(Places.of(new Value(unresumed, emitter.forms().of(Ty.U8))));
    emitter.enums().build(result, 0, fields);
  }

  private void array(List<Operand> elements, Value result) {
    Form element = result.form().element();
    places.clear(result);
    for (int index = 0; index < elements.size(); index++) {
      Lvalue slot = Places.of(result).at((long) index * element.size(), element);
      places.copy(slot, operands.operand(elements.get(index)));
    }
  }

  private void repeat(Value element, long count, Value result) {
    int size = element.form().size();
    places.clear(result);
    assembler.act((machine, _) -> {
      Bytes array = result.in(machine.frame());
      machine.charge(array.size());
      array.slice(0, size).copyFrom(element.in(machine.frame()));
      for (long done = 1; done < count; done *= 2) {
        int length = (int) Math.min(done, count - done) * size;
        array.slice((int) done * size, length).copyFrom(array.slice(0, length));
      }
    });
  }

  private static long offsetOf(Form container, List<Integer> fields) {
    long offset = 0;
    Form form = container;
    for (int field : fields) {
      offset += form.layout().fieldOffset(0, field);
      form = form.fields(0).get(field);
    }
    return offset;
  }
}
