package dev.traitscope.engine.machine.memory;

import org.jspecify.annotations.Nullable;

/** A run of bytes with an address. A local's allocation is a window onto its frame's words. */
public final class Allocation {
  /** What an allocation is for. */
  public enum Kind {
    LOCAL,
    HEAP,
    STATIC,
    /** A literal, or the text that an intrinsic made. */
    CONSTANT,
    VTABLE,
    FUNCTION
  }

  final long base;
  final long[] words;
  final byte @Nullable [] mask;

  /** The byte of {@code words} at which the allocation starts. */
  final int start;

  final int size;

  /** Counts up through the allocations of a table, as slots do not. */
  long serial;

  private final Kind kind;
  private final @Nullable Object subject;

  Allocation(
      long base,
      Kind kind,
      @Nullable Object subject,
      long[] words,
      byte @Nullable [] mask,
      int start,
      int size) {
    this.base = base;
    this.kind = kind;
    this.subject = subject;
    this.words = words;
    this.mask = mask;
    this.start = start;
    this.size = size;
  }

  public long base() {
    return base;
  }

  public int size() {
    return size;
  }

  public long serial() {
    return serial;
  }

  public Kind kind() {
    return kind;
  }

  /** What the bytes stand for: the static, the vtable or the function. */
  public @Nullable Object subject() {
    return subject;
  }

  /** These bytes, to be read without any check. */
  public Bytes bytes() {
    return new Bytes(words, mask, start, size);
  }

  boolean isReadOnly() {
    return kind == Kind.CONSTANT || kind == Kind.VTABLE || kind == Kind.FUNCTION;
  }

  Allocation copy(Cloner cloner) {
    // Only locals share their words with something else, which the cloner has to keep track of.
    Allocation copy =
        kind == Kind.LOCAL
            ? new Allocation(
                base, kind, subject, cloner.words(words), cloner.mask(mask), start, size)
            : new Allocation(
                base,
                kind,
                subject,
                words.clone(),
                mask == null ? null : mask.clone(),
                start,
                size);
    copy.serial = serial;
    return copy;
  }
}
