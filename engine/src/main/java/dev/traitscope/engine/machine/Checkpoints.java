package dev.traitscope.engine.machine;

import static java.util.Objects.requireNonNull;

import dev.traitscope.engine.machine.run.Machine;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Copies of the machine along a run. When they weigh too much, every second one goes. */
final class Checkpoints {
  private static final long BUDGET_BYTES = 128L << 20;

  /** About a millisecond of replay. */
  private static final long FIRST_INTERVAL = 250_000;

  /** A copy should cost less than the run since the last one did. */
  private static final int BYTES_PER_OPERATION = 2;

  private final TreeMap<Integer, Machine> copies = new TreeMap<>();
  private long interval = FIRST_INTERVAL;
  private long due;
  private long weight;

  /** Keeps a copy of the machine as it is at this step, if one is due. */
  void offer(int step, Machine machine) {
    if (machine.operations() < due) {
      return;
    }
    long added = machine.weight();
    copies.put(step, machine.copy());
    weight += added;
    while (weight > BUDGET_BYTES && copies.size() > 2) {
      thin();
    }
    due = machine.operations() + Math.max(interval, added / BYTES_PER_OPERATION);
  }

  /** Keeps the machine itself, which has run for the last time. */
  void keep(int step, Machine machine) {
    copies.put(step, machine);
  }

  /** The last copy at or before a step. It is to be copied again, and not run. */
  Map.Entry<Integer, Machine> before(int step) {
    return requireNonNull(copies.floorEntry(step));
  }

  private void thin() {
    List<Integer> steps = List.copyOf(copies.keySet());
    for (int index = 1; index < steps.size(); index += 2) {
      weight -= requireNonNull(copies.remove(steps.get(index))).weight();
    }
    interval *= 2;
  }
}
