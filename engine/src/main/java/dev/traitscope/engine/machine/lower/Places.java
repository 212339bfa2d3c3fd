package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.memory.Memory;
import dev.traitscope.engine.machine.memory.Words;
import dev.traitscope.engine.machine.run.Machine;
import dev.traitscope.engine.machine.run.Op;
import dev.traitscope.engine.machine.run.Opcode;
import dev.traitscope.engine.types.Ty;
import java.util.function.Consumer;

/** Emits the ops that read, write, project and borrow places. */
final class Places {
  private static final int WORD = Layout.WORD;

  private final Assembler assembler;
  private final Forms forms;

  Places(Assembler assembler, Forms forms) {
    this.assembler = assembler;
    this.forms = forms;
  }

  /** A value's own registers, as a place. */
  static Lvalue of(Value value) {
    return new Local(value).whole();
  }

  /** The place that a reference, raw pointer or box in these registers points at. */
  static Lvalue target(int pointer, Form pointee) {
    return new Lvalue.InMemory(pointee, pointer, 0, pointee.isSized() ? Lvalue.THIN : pointer + 1);
  }

  /** Whether the value stays as it is, so that it can be read later in place of a copy. */
  boolean isFixed(Lvalue value) {
    return switch (value) {
      case Lvalue.InFrame part ->
          part.form().size() == 0 || assembler.isFixed(part.local().value().register());
      case Lvalue.InMemory _ -> false;
      case Lvalue.Parts tuple -> tuple.parts().stream().allMatch(this::isFixed);
      case Lvalue.Reference(_, Lvalue.InMemory(_, int pointer, _, int metadata)) ->
          assembler.isFixed(pointer) && (metadata == Lvalue.THIN || assembler.isFixed(metadata));
      case Lvalue.Reference reference -> reference.referent() instanceof Lvalue.InFrame;
    };
  }

  Lvalue deref(Lvalue pointer) {
    if (pointer instanceof Lvalue.Reference reference) {
      return reference.referent();
    }

    return target(read(pointer).register(), pointer.form().pointee());
  }

  Lvalue field(Lvalue base, int variant, int index) {
    if (base instanceof Lvalue.Parts tuple) {
      return tuple.parts().get(index);
    }
    Form owner = base.form();
    Form field = owner.fields(variant).get(index);
    if (!field.isSized()
        && field.tail().ty() instanceof Ty.Dyn
        && base instanceof Lvalue.InMemory(_, int pointer, long offset, int metadata)) {
      int start = assembler.word();
      assembler.act((machine, words) ->
          words[start] = words[pointer] + owner.tailOffset(machine.memory(), words[metadata]));
      return new Lvalue.InMemory(field, start, offset, metadata);
    }
    return base.at(owner.layout().fieldOffset(variant, index), field);
  }

  /** The element whose index is in a register. */
  Lvalue element(Lvalue sequence, int index) {
    Lvalue.InMemory base = inMemory(sequence);
    Form element = sequence.form().element();
    int address = assembler.word();
    assembler.addScaled(address, base.pointer(), index, element.size());
    return new Lvalue.InMemory(element, address, base.offset(), Lvalue.THIN);
  }

  /** A register that holds the length of an array or slice. */
  int length(Lvalue sequence) {
    return sequence.form().ty() instanceof Ty.Array array
        ? assembler.constant(array.length().asLong())
        : ((Lvalue.InMemory) sequence).metadata();
  }

  /** A register that holds the length less a constant. */
  int lengthLess(Lvalue sequence, long count) {
    int shorter = assembler.word();
    assembler.addScaled(shorter, length(sequence), assembler.constant(1), -count);
    return shorter;
  }

  /** The same place, reached through a pointer; a local is given an address for that. */
  Lvalue.InMemory inMemory(Lvalue place) {
    return switch (place) {
      case Lvalue.InMemory memory -> memory;
      case Lvalue.Deferred _ -> inMemory(of(read(place)));
      case Lvalue.InFrame(Form form, Local local, int offset) -> {
        if (local.form().size() == 0) {
          int dangling = assembler.constant(local.form().layout().align());
          yield new Lvalue.InMemory(form, dangling, 0, Lvalue.THIN);
        }
        int address = local.addressRegister(assembler);
        assembler
            .emit(Opcode.EXPOSE, address, local.start(), local.form().size())
            .setD(local.form().isMasked() ? 1 : 0);
        yield new Lvalue.InMemory(form, address, offset, Lvalue.THIN);
      }
    };
  }

  /** Puts a pointer to the place in the register {@code into}, and the next if it is fat. */
  void borrowInto(Lvalue place, int into) {
    Lvalue.InMemory memory = inMemory(place);
    if (memory.offset() == 0) {
      assembler.move(into, memory.pointer(), 1);
    } else {
      assembler.addScaled(into, memory.pointer(), assembler.constant(1), memory.offset());
    }
    if (!place.form().isSized()) {
      assembler.move(into + 1, memory.metadata(), 1);
    }
  }

  Value borrow(Lvalue place) {
    Value pointer = assembler.temporary(forms.pointerTo(place.form()));
    borrowInto(place, pointer.register());
    return pointer;
  }

  /** The value of a place; a local's own registers serve where they can. */
  Value read(Lvalue place) {
    Form form = place.form();
    if (form.size() == 0) {
      return new Value(0, form);
    }
    if (place
            instanceof
            Lvalue.Reference(_, Lvalue.InMemory(_, int pointer, long offset, int metadata))
        && offset == 0
        && (metadata == Lvalue.THIN || metadata == pointer + 1)) {
      return new Value(pointer, form);
    }
    if (place instanceof Lvalue.InFrame part && part.fillsRegisters()) {
      checkInitialised(part);
      return new Value(part.start() / WORD, form);
    }
    Value value = assembler.temporary(form);
    load(place, value);
    return value;
  }

  void write(Lvalue place, Value value) {
    int size = place.form().size();
    if (size == 0) {
      return;
    }
    if (value.form().isMasked()) {
      copyWithMask(place, of(value));
      return;
    }
    switch (place) {
      case Lvalue.InMemory(_, int pointer, long offset, _) -> {
        Opcode opcode = size <= WORD ? Opcode.STORE : Opcode.STORE_WORDS;
        assembler.emit(opcode, pointer, value.register(), size).setN(offset);
      }
      case Lvalue.Deferred _ ->
          throw new IllegalArgumentException("a deferred value cannot be written");
      case Lvalue.InFrame part -> {
        writeFrame(part, value.register());
        if (part.hasMask()) {
          mark(part, true);
        }
      }
    }
  }

  /** Lets {@code producer} fill registers, which are the place's own if they can be. */
  void produce(Lvalue place, Consumer<Value> producer) {
    if (place instanceof Lvalue.InFrame part
        && part.fillsRegisters()
        && part.hasMask() == part.form().isMasked()) {
      producer.accept(new Value(part.start() / WORD, part.form()));
    } else {
      Value value = assembler.temporary(place.form());
      producer.accept(value);
      write(place, value);
    }
  }

  void copy(Lvalue target, Lvalue source) {
    if (target.form().size() == 0) {
      return;
    }
    if (source instanceof Lvalue.Deferred) {
      produce(target, value -> load(source, value));
    } else if (source.form().isMasked()) {
      copyWithMask(target, source);
    } else if (source instanceof Lvalue.InFrame part && part.fillsRegisters()) {
      write(target, read(source));
    } else {
      produce(target, value -> load(source, value));
    }
  }

  /** Readies registers for being written piece by piece. */
  void clear(Value value) {
    if (value.form().size() > 0 && value.form().size() < WORD) {
      assembler.move(value.register(), assembler.constant(0), 1);
    }
  }

  void mark(Lvalue place, boolean initialised) {
    assembler.act(
        (machine, words) -> bytes(place, machine, words, true).markInitialised(initialised));
  }

  /** The bytes of a place, at run time. */
  static Bytes bytes(Lvalue place, Machine machine, long[] words, boolean writing) {
    int size = place.form().size();
    return switch (place) {
      case Lvalue.Deferred _ -> throw new IllegalArgumentException("a deferred value has no bytes");
      case Lvalue.InFrame part -> machine.frame().bytes(part.start(), size, part.hasMask());
      case Lvalue.InMemory(_, int pointer, long offset, _) ->
          writing
              ? machine.memory().target(words[pointer] + offset, size)
              : machine.memory().source(words[pointer] + offset, size);
    };
  }

  private void copyWithMask(Lvalue target, Lvalue source) {
    assembler.act((machine, words) ->
        bytes(target, machine, words, true).copyFrom(bytes(source, machine, words, false)));
  }

  private void load(Lvalue place, Value into) {
    Form form = place.form();
    int size = form.size();
    int register = into.register();
    if (form.isMasked() && !(place instanceof Lvalue.Deferred)) {
      copyWithMask(of(into), place);
      return;
    }
    switch (place) {
      case Lvalue.Reference reference -> borrowInto(reference.referent(), register);
      case Lvalue.Parts tuple -> new Enums(assembler, this, forms).build(into, 0, tuple.parts());
      case Lvalue.InMemory(_, int pointer, long offset, _) -> {
        Op op =
            assembler.emit(
                form.isScalar() ? Opcode.LOAD : Opcode.LOAD_WORDS, register, pointer, size);
        op.setN(offset);
        op.setData(new Initialisation(form));
      }
      case Lvalue.InFrame part -> {
        checkInitialised(part);
        int start = part.start();
        if (size <= WORD) {
          assembler.emit(Opcode.EXTRACT, register, start, size);
        } else {
          assembler.act((_, words) -> Words.copy(words, start, words, WORD * register, size));
        }
      }
    }
  }

  private void writeFrame(Lvalue.InFrame part, int register) {
    int start = part.start();
    int size = part.form().size();
    if (part.fillsRegisters()) {
      assembler.move(start / WORD, register, part.form().words());
    } else if (size <= WORD) {
      assembler.emit(Opcode.INSERT, start, register, size);
    } else {
      assembler.act((_, words) -> Words.copy(words, WORD * register, words, start, size));
    }
  }

  /** A plain value that is taken out of a union must have been put there. */
  private void checkInitialised(Lvalue.InFrame part) {
    Form form = part.form();
    if (!part.hasMask() || form.isMasked()) {
      return;
    }
    Initialisation value = new Initialisation(form);
    assembler.act((machine, words) -> {
      if (!value.isIn(bytes(part, machine, words, false))) {
        throw Memory.uninitialised();
      }
    });
  }
}
