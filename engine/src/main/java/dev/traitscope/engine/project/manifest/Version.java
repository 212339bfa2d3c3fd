package dev.traitscope.engine.project.manifest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A package's version. Its build metadata, after a plus, takes no part in the order. */
public record Version(long major, long minor, long patch, String preRelease)
    implements Comparable<Version> {
  /** The compiler that is modelled. */
  public static final Version RUST = new Version(1, 95, 0, "");

  static final String NUMBER = "0|[1-9]\\d{0,17}";
  private static final String WORDS = "[0-9A-Za-z-]++(?:\\.[0-9A-Za-z-]++)*+";
  static final String SUFFIX = "(?:-(" + WORDS + "))?(?:\\+" + WORDS + ")?";
  private static final Pattern SYNTAX =
      Pattern.compile("(" + NUMBER + ")\\.(" + NUMBER + ")\\.(" + NUMBER + ")" + SUFFIX);
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Comparator<Version> ORDER =
      Comparator.comparingLong(Version::major)
          .thenComparingLong(Version::minor)
          .thenComparingLong(Version::patch)
          .thenComparing(version -> version.preRelease.isEmpty())
          .thenComparing(
              version -> version.preRelease.split("\\.", -1),
              (left, right) -> Arrays.compare(left, right, Version::compareWords));

  /** Empty unless the text has all three numbers. */
  public static Optional<Version> parse(String text) {
    Matcher found = SYNTAX.matcher(text.strip());
    return found.matches()
        ? Optional.of(
            new Version(
                Long.parseLong(found.group(1)),
                Long.parseLong(found.group(2)),
                Long.parseLong(found.group(3)),
                Objects.requireNonNullElse(found.group(4), "")))
        : Optional.empty();
  }

  /** The same for all versions that can stand in for each other. A build has only one of them. */
  public Version series() {
    return new Version(major, major > 0 ? 0 : minor, major > 0 || minor > 0 ? 0 : patch, "");
  }

  Version release() {
    return new Version(major, minor, patch, "");
  }

  /** Numbers come in their own order, and before all other words. */
  private static int compareWords(String left, String right) {
    int byLength = Integer.compare(lengthAsNumber(left), lengthAsNumber(right));
    return byLength != 0 ? byLength : left.compareTo(right);
  }

  private static int lengthAsNumber(String word) {
    return DIGITS.matcher(word).matches() ? word.length() : Integer.MAX_VALUE;
  }

  @Override
  public int compareTo(Version other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return major + "." + minor + "." + patch + (preRelease.isEmpty() ? "" : "-" + preRelease);
  }
}
