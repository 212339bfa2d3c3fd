package dev.traitscope.engine.toolchain;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Starts every process that the engine needs, and sees that none outlives it. */
public final class Processes {
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Processes::stop)));
  }

  private Processes() {}

  public static Process start(ProcessBuilder builder) throws IOException {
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
}
