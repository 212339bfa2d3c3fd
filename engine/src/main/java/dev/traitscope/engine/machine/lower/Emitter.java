package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.machine.run.Code;
import java.util.List;

/** The tools for writing one routine. */
final class Emitter {
  private final Program program;
  private final Assembler assembler;
  private final Places places;
  private final boolean visible;
  private final Inliner inliner;

  /** For a shim or glue. */
  Emitter(Program program, List<Form> inputs, Form output) {
    this(program, inputs, output, false, Inliner.Policy.NEVER);
  }

  /** {@code visible} says that a recording steps through this routine. */
  Emitter(
      Program program, List<Form> inputs, Form output, boolean visible, Inliner.Policy inlining) {
    this.inliner = new Inliner(inlining);
    this.program = program;
    this.assembler = new Assembler(inputs, output);
    this.places = new Places(assembler, program.forms());
    this.visible = visible;
  }

  Program program() {
    return program;
  }

  boolean isVisible() {
    return visible;
  }

  Inliner inliner() {
    return inliner;
  }

  Forms forms() {
    return program.forms();
  }

  Assembler assembler() {
    return assembler;
  }

  Places places() {
    return places;
  }

  Enums enums() {
    return new Enums(assembler, places, forms());
  }

  Integers integers() {
    return new Integers(assembler);
  }

  Casts casts() {
    return new Casts(this);
  }

  Calls calls() {
    return new Calls(this, null, null, false);
  }

  Drops drops() {
    return new Drops(this);
  }

  Value word(int register) {
    return new Value(register, forms().usize());
  }

  /** A place for a result of type {@code ()}. */
  Lvalue nowhere() {
    return Places.of(new Value(0, forms().unit()));
  }

  List<Lvalue> parameters() {
    return assembler.parameters().stream().map(Local::whole).toList();
  }

  /** Ends a shim. */
  Code finish() {
    assembler.returnNow();
    return assembler.finish(List.of());
  }
}
