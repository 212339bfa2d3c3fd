package dev.traitscope.engine.view.step;

import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads the entries out of the model's {@code HashMap}. */
final class HashTables {
  record Entry(Datum key, Datum value) {}

  private HashTables() {}

  static Stream<Entry> entries(Datum table, Pointees pointees) {
    Datum vector = table.find("entries");
    Datum stored = vector == null ? null : pointees.contents(vector);
    return stored == null
        ? Stream.of()
        : LongStream.range(0, stored.length()).mapToObj(stored::element).flatMap(HashTables::entry);
  }

  private static Stream<Entry> entry(Datum stored) {
    Datum key = stored.find("key");
    Datum value = stored.find("value");
    return key == null || value == null ? Stream.of() : Stream.of(new Entry(key, value));
  }
}
