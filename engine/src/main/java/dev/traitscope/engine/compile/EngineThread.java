package dev.traitscope.engine.compile;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * The one thread that the engine runs on. Facts about std are shared and filled in lazily, so work
 * takes turns; and the passes recurse over the user's nesting, so they need a deep stack.
 */
public final class EngineThread extends Thread {
  private static final long STACK_BYTES = 256L << 20;
  private static final ExecutorService QUEUE = Executors.newSingleThreadExecutor(EngineThread::new);

  private EngineThread(Runnable worker) {
    super(null, worker, "traitscope-engine", STACK_BYTES);
    setDaemon(true);
  }

  /**
   * Does the work on the engine's thread, and waits for it.
   *
   * @throws CancellationException if the waiting thread is interrupted, which also stops the work
   */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof EngineThread) {
      return work.get();
    }
    Future<T> result = QUEUE.submit(work::get);
    try {
      return result.get();
    } catch (InterruptedException e) {
      result.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      switch (e.getCause()) {
        case RuntimeException failure -> throw failure;
        case Error failure -> throw failure;
        case null, default -> throw new IllegalStateException(e);
      }
    }
  }
}
