package dev.traitscope.engine.source;

import java.util.Arrays;
import java.util.Optional;

/** A Rust edition. */
public enum Edition {
  E2015,
  E2018,
  E2021,
  E2024;

  public static Optional<Edition> ofYear(String year) {
    return Arrays.stream(values()).filter(edition -> edition.year().equals(year)).findFirst();
  }

  public String year() {
    return name().substring(1);
  }

  public boolean atLeast(Edition other) {
    return compareTo(other) >= 0;
  }
}
