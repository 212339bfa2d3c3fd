package dev.traitscope.engine.toolchain;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Starts every process that the engine needs, and sees that none outlives it. */
public final class Processes {
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();
  private static final AtomicInteger STARTED = new AtomicInteger();

  private Processes() {}

  public static Process start(ProcessBuilder builder) throws IOException {
    if (STARTED.getAndIncrement() == 0) {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Processes::stop)));
    }
    Process process = builder.start();
    RUNNING.add(process);
    return process;
  }

  /** Stops a process, and those that it has started. */
  public static void stop(Process process) {
    // The parent goes first, so that it starts nothing in place of its children.
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    RUNNING.remove(process);
  }

  /** How many have been started so far. */
  public static int started() {
    return STARTED.get();
  }
}
