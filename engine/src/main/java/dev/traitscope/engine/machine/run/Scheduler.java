package dev.traitscope.engine.machine.run;

import dev.traitscope.engine.machine.memory.Cloner;
import dev.traitscope.engine.machine.memory.Fault;
import java.util.ArrayList;
import java.util.List;

/** Takes the threads in turn, whenever one parks, yields or ends, on a virtual clock. */
public final class Scheduler {
  private static final int MAX_THREADS = 10_000;

  /** Reading the clock and yielding both take time, so that loops that wait for time end. */
  private static final long TICK_NANOS = 1_000;

  private final List<RustThread> threads = new ArrayList<>();
  private RustThread current;
  private int spawned = 1;
  private long clock;

  Scheduler(RustThread main) {
    threads.add(main);
    current = main;
  }

  public RustThread current() {
    return current;
  }

  public long readClock() {
    clock += TICK_NANOS;
    return clock;
  }

  public void yieldNow() {
    clock += TICK_NANOS;
    runNext(threads.indexOf(current) + 1);
  }

  public void park(long deadline) {
    if (current.unparkPending) {
      current.unparkPending = false;
      return;
    }
    current.parked = true;
    current.deadline = deadline;
    runNext(threads.indexOf(current) + 1);
  }

  public void unpark(long id) {
    for (RustThread thread : threads) {
      if (thread.id() == id) {
        thread.unparkPending = !thread.parked;
        thread.parked = false;
      }
    }
  }

  int spawn(Frame first) {
    if (threads.size() == MAX_THREADS) {
      throw Fault.limit("the program runs more than " + MAX_THREADS + " threads at once");
    }
    RustThread thread = new RustThread(spawned++);
    thread.frame = first;
    threads.add(thread);
    return thread.id();
  }

  void finishCurrent() {
    int index = threads.indexOf(current);
    threads.remove(index);
    runNext(index);
  }

  /** Roughly the bytes of Java heap that a copy of the stacks takes. */
  long weight() {
    long weight = 0;
    for (RustThread thread : threads) {
      weight += thread.frame == null ? 0 : 9L * thread.frame.stackWords + 96L * thread.frame.depth;
    }
    return weight;
  }

  Scheduler copy(Cloner cloner) {
    List<RustThread> copies = threads.stream().map(thread -> thread.copy(cloner)).toList();
    Scheduler copy = new Scheduler(copies.getFirst());
    copy.threads.addAll(copies.subList(1, copies.size()));
    copy.current = copies.get(threads.indexOf(current));
    copy.spawned = spawned;
    copy.clock = clock;
    return copy;
  }

  private void runNext(int from) {
    RustThread soonest = null;
    for (int turn = 0; turn < threads.size(); turn++) {
      RustThread thread = threads.get((from + turn) % threads.size());
      if (!thread.parked || Long.compareUnsigned(thread.deadline, clock) <= 0) {
        wake(thread);
        return;
      }
      long earliest = soonest == null ? RustThread.NEVER : soonest.deadline;
      if (Long.compareUnsigned(thread.deadline, earliest) < 0) {
        soonest = thread;
      }
    }
    if (soonest == null) {
      current = threads.getFirst();
      throw Fault.limit("every thread is waiting for another, so the program would never end");
    }
    clock = soonest.deadline;
    wake(soonest);
  }

  private void wake(RustThread thread) {
    thread.parked = false;
    current = thread;
  }
}
