package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import java.util.List;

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

  /** A value that is not put into registers until something needs it whole. */
  sealed interface Deferred extends Lvalue {
    @Override
    default Lvalue at(long distance, Form newForm) {
      throw new IllegalStateException("a deferred value has no bytes");
    }
  }

  /** A reference to a place. Going through it reaches the place directly. */
  record Reference(Form form, Lvalue referent) implements Deferred {}

  /** A tuple, such as the arguments of a closure. */
  record Parts(Form form, List<Lvalue> parts) implements Deferred {}

  /** At an offset from the address in the register {@code pointer}. */
  record InMemory(Form form, int pointer, long offset, int metadata) implements Lvalue {
    @Override
    public Lvalue at(long distance, Form newForm) {
      return new InMemory(newForm, pointer, offset + distance, newForm.isSized() ? THIN : metadata);
    }
  }
}
