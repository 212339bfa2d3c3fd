package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;

/** Registers that hold one local or temporary, and that can be given an address. */
final class Local {
  private static final int NO_ADDRESS = -1;

  private final Value value;
  private int addressRegister = NO_ADDRESS;

  Local(Value value) {
    this.value = value;
  }

  Value value() {
    return value;
  }

  Form form() {
    return value.form();
  }

  int start() {
    return Layout.WORD * value.register();
  }

  Lvalue whole() {
    return new Lvalue.InFrame(form(), this, 0);
  }

  boolean hasAddress() {
    return addressRegister != NO_ADDRESS;
  }

  /** The register that remembers the address, which is set aside on first use. */
  int addressRegister(Assembler assembler) {
    if (addressRegister == NO_ADDRESS) {
      addressRegister = assembler.addressRegister();
    }
    return addressRegister;
  }
}
