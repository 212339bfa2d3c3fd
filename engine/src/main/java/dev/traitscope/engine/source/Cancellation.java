package dev.traitscope.engine.source;

import java.util.concurrent.CancellationException;

/** Work is cancelled by interrupting its thread. Long loops poll for that. */
public final class Cancellation {
  private static final ScopedValue<Boolean> PUT_OFF = ScopedValue.newInstance();

  private Cancellation() {}

  /** Does work that must not be left half done. The next poll after it sees an interrupt. */
  public static void putOffDuring(Runnable work) {
    ScopedValue.where(PUT_OFF, true).run(work);
  }

  public static void poll() {
    if (Thread.currentThread().isInterrupted() && !PUT_OFF.isBound()) {
      throw new CancellationException();
    }
  }
}
