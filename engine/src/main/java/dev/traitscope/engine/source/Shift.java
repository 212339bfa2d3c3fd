package dev.traitscope.engine.source;

import org.jspecify.annotations.Nullable;

/** One link in the history of a file: what lay at {@code from} or later has moved by so much. */
final class Shift {
  final int from;
  final int distance;
  @Nullable Shift next;

  Shift(int from, int distance) {
    this.from = from;
    this.distance = distance;
  }

  int apply(int offset) {
    return offset >= from ? offset + distance : offset;
  }
}
