package dev.traitscope.engine.machine.run;

import dev.traitscope.engine.source.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The account of a run's allocations. The model's {@code heap.rs} says which of them count. */
public final class Heap {
  /** Something that allocates otherwise than std does, and the user's code that asked for it. */
  public record Difference(String what, @Nullable Span place) {}

  private final Map<Long, Long> labels = new HashMap<>();
  private long allocations;
  private long bytes;
  private boolean unseen;
  private @Nullable Difference difference;

  Heap copy() {
    Heap copy = new Heap();
    copy.labels.putAll(labels);
    copy.allocations = allocations;
    copy.bytes = bytes;
    copy.unseen = unseen;
    copy.difference = difference;
    return copy;
  }

  public long allocations() {
    return allocations;
  }

  public long bytes() {
    return bytes;
  }

  public void count(long size) {
    if (!unseen) {
      allocations++;
      bytes += size;
    }
  }

  /** Whether the model is allocating for itself, where std would not. */
  public boolean isUnseen() {
    return unseen;
  }

  public void setUnseen(boolean unseen) {
    this.unseen = unseen;
  }

  /** Gives a block a new label and returns its old one. A block that has none has 0. */
  public long relabel(long block, long label) {
    Long old = label == 0 ? labels.remove(block) : labels.put(block, label);
    return old == null ? 0 : old;
  }

  /** The first place where the program's own allocator saw other calls than it really would. */
  public @Nullable Difference difference() {
    return difference;
  }

  public void noteDifference(String what, Frame frame) {
    if (difference == null) {
      difference = new Difference(what, frame.placeInUserCode());
    }
  }
}
