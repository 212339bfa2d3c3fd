package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;

/** Where a place is, once its projections are worked out. */
sealed interface Lvalue {
  /** As the metadata register of a sized place. */
  int THIN = -1;

  Form form();

  /** The place of another type, this many bytes further on. */
  Lvalue at(long distance, Form newForm);

  /** Part of a local, which ops reach without a pointer. */
  record InFrame(Form form, Local local, int offset) implements Lvalue {
    @Override
    public Lvalue at(long distance, Form newForm) {
      return new InFrame(newForm, local, offset + (int) distance);
    }

    int start() {
      return local.start() + offset;
    }

    /** Whether it can be used as a {@link Value} where it lies. */
    boolean fillsRegisters() {
      return (offset == 0 && form.size() == local.form().size())
          || (offset % Layout.WORD == 0 && form.size() % Layout.WORD == 0);
    }

    boolean hasMask() {
      return local.form().isMasked();
    }
  }

  /** At an offset from the address in the register {@code pointer}. */
  record InMemory(Form form, int pointer, long offset, int metadata) implements Lvalue {
    @Override
    public Lvalue at(long distance, Form newForm) {
      return new InMemory(newForm, pointer, offset + distance, newForm.isSized() ? THIN : metadata);
    }
  }
}
