package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.layout.Layout;
import dev.traitscope.engine.machine.memory.Bytes;
import dev.traitscope.engine.machine.run.Call;
import dev.traitscope.engine.machine.run.Frame;

/** A value in whole registers. One of less than a word is zero-extended. */
public record Value(int register, Form form) {
  Call.Slot slot() {
    return new Call.Slot(register, form.words(), form.isMasked());
  }

  /** Its bytes in a frame. */
  public Bytes in(Frame frame) {
    return frame.bytes(Layout.WORD * register, form.size(), form.isMasked());
  }
}
