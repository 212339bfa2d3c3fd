package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.machine.memory.Allocation;
import dev.traitscope.engine.mir.Constant;
import dev.traitscope.engine.mir.LocalDecl;
import dev.traitscope.engine.mir.MirBody;
import dev.traitscope.engine.mir.Operand;
import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.mir.Projection;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Const;
import dev.traitscope.engine.types.Ty;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the places and operands of one MIR body in its frame. */
final class Operands {
  /** Larger constants are read from global memory, and do not weigh on every frame. */
  private static final int MAX_CONSTANT_WORDS = 4;

  private final Emitter emitter;
  private final Assembler assembler;
  private final Places places;
  private final MirBody body;
  private final Args args;
  private final @Nullable Lvalue[] locals;
  private final Map<Ty, Form> forms = new HashMap<>();

  Operands(Emitter emitter, MirBody body, Args args) {
    this.emitter = emitter;
    this.assembler = emitter.assembler();
    this.places = emitter.places();
    this.body = body;
    this.args = args;
    this.locals = new Lvalue[body.locals().size()];
    locals[MirBody.RESULT] = assembler.result().whole();
    for (int index = 0; index < body.paramCount(); index++) {
      locals[index + 1] = assembler.parameters().get(index).whole();
    }
    for (int index = 0; index < locals.length; index++) {
      if (body.local(index).kind() == LocalDecl.Kind.ETERNAL) {
        locals[index] = eternal(form(body.local(index).ty()));
      }
    }
  }

  Form form(Ty generic) {
    return forms.computeIfAbsent(generic, _ -> emitter.forms().of(generic, args));
  }

  long valueOf(Const generic) {
    return generic.subst(args).asLong();
  }

  Lvalue local(int index) {
    Lvalue known = locals[index];
    if (known == null) {
      known = assembler.local(form(body.local(index).ty())).whole();
      locals[index] = known;
    }
    return known;
  }

  Lvalue place(Place place) {
    Lvalue current = local(place.local());
    int variant = 0;
    for (Projection projection : place.projections()) {
      current =
          switch (projection) {
            case Projection.Deref _ -> places.deref(current);
            case Projection.Field field -> places.field(current, variant, field.index());
            case Projection.Downcast _ -> current;
            case Projection.Index index ->
                places.element(current, places.read(local(index.local())).register());
            case Projection.ConstantIndex index -> constantIndex(current, index);
            case Projection.Subslice slice -> subslice(current, slice);
          };
      variant = projection instanceof Projection.Downcast cast ? cast.variant().index() : 0;
    }
    return current;
  }

  /** Where an operand can be read from. */
  Lvalue operand(Operand operand) {
    return switch (operand) {
      case Operand.Copy(Place place) -> place(place);
      case Operand.Move(Place place) -> place(place);
      case Constant constant -> constant(constant, form(constant.ty()));
    };
  }

  List<Lvalue> all(List<Operand> operands) {
    return operands.stream().map(this::operand).toList();
  }

  Value value(Operand operand) {
    return places.read(operand(operand));
  }

  private Lvalue eternal(Form form) {
    int address = assembler.reserve(1);
    assembler.act((machine, words) -> words[address] = machine.memory().allocate(form.size()));
    return Places.target(address, form);
  }

  private Lvalue constantIndex(Lvalue sequence, Projection.ConstantIndex index) {
    Form element = sequence.form().element();
    if (!index.fromEnd()) {
      return sequence.at(index.offset() * element.size(), element);
    }
    return places.element(sequence, places.lengthLess(sequence, index.offset()));
  }

  private Lvalue subslice(Lvalue sequence, Projection.Subslice slice) {
    Form part = form(slice.ty());
    long skipped = slice.front() * sequence.form().element().size();
    if (part.isSized()) {
      return sequence.at(skipped, part);
    }
    Lvalue.InMemory whole = places.inMemory(sequence);
    int length = places.lengthLess(sequence, slice.front() + slice.back());
    return new Lvalue.InMemory(part, whole.pointer(), whole.offset() + skipped, length);
  }

  private Lvalue constant(Constant constant, Form form) {
    Program program = emitter.program();
    Constants constants = program.constants();
    return switch (constant) {
      case Constant.ZeroSized _ -> held(0, form);
      case Constant.Scalar scalar -> integer(scalar.value(), form);
      case Constant.Param param -> integer(((Const.Value) param.value().subst(args)).value(), form);
      case Constant.Bytes text ->
          held(
              assembler.constants(program.globals().literal(text.bytes()), text.latin1().length()),
              form);
      case Constant.StaticAddress address ->
          held(assembler.constant(constants.staticItem(address.def()).base()), form);
      case Constant.Promoted promoted ->
          held(assembler.constant(constants.value(promoted.value(), args).base()), form);
      case Constant.Item item ->
          evaluated(constants.item(item.def(), emitter.forms().concrete(item.args(), args)), form);
    };
  }

  private Lvalue evaluated(Allocation value, Form form) {
    if (form.words() > MAX_CONSTANT_WORDS || form.isMasked()) {
      return Places.target(assembler.constant(value.base()), form);
    }
    long[] words = new long[form.words()];
    for (int at = 0; at < form.size(); at += Layout.WORD) {
      words[at / Layout.WORD] = value.bytes().get(at, Math.min(Layout.WORD, form.size() - at));
    }
    return held(assembler.constants(words), form);
  }

  private Lvalue integer(BigInteger value, Form form) {
    return held(Integers.constant(assembler, value, form.intKind()), form);
  }

  private static Lvalue held(int register, Form form) {
    return Places.of(new Value(register, form));
  }
}
