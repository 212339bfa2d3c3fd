package dev.traitscope.engine.source;

import java.util.concurrent.CancellationException;

/** Work is cancelled by interrupting its thread. Long loops poll for that. */
public final class Cancellation {
  private Cancellation() {}

  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
