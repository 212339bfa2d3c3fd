package dev.traitscope.engine.machine.run;

import dev.traitscope.engine.machine.memory.Globals;

/** What all runs of one program share. */
public interface Image {
  Globals globals();

  /** The library function that starts a panic, given a {@code &'static str}. */
  Routine panicRoutine();

  /** Takes the index and the length. */
  Routine outOfBoundsRoutine();
}
