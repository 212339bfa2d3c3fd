package dev.traitscope.engine.project.manifest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A package's version, or the start of one. {@code given} counts the numbers that were written. */
public record Version(long major, long minor, long patch, String preRelease, int given)
    implements Comparable<Version> {

  private static final Pattern SYNTAX =
      Pattern.compile("(\\d{1,18})(?:\\.(\\d{1,18}))?(?:\\.(\\d{1,18}))?(?:-([\\w.-]+))?");
  private static final Comparator<Version> ORDER =
      Comparator.comparingLong(Version::major)
          .thenComparingLong(Version::minor)
          .thenComparingLong(Version::patch)
          .thenComparing(version -> version.preRelease.isEmpty())
          .thenComparing(Version::preRelease);

  /** The first version in a text. With none, as in {@code *}, no number is given. */
  public static Version parse(String text) {
    Matcher found = SYNTAX.matcher(text);
    long[] numbers = new long[3];
    int given = 0;
    if (!found.find()) {
      return new Version(0, 0, 0, "", 0);
    }
    while (given < 3 && found.group(given + 1) != null) {
      numbers[given] = Long.parseLong(found.group(given + 1));
      given++;
    }
    String preRelease = Objects.requireNonNullElse(found.group(4), "");
    return new Version(numbers[0], numbers[1], numbers[2], preRelease, given);
  }

  /** Whether Cargo would accept this version for a requirement such as {@code >=1.2, <2}. */
  public boolean satisfies(String requirement) {
    return (preRelease.isEmpty() || requirement.contains("-"))
        && Arrays.stream(requirement.split(",")).map(String::strip).allMatch(this::meets);
  }

  private boolean meets(String comparison) {
    Version bound = parse(comparison);
    boolean same = sharesFirst(bound.given, bound) && (bound.given < 3 || compareTo(bound) == 0);
    boolean above = !same && compareTo(bound) > 0;
    return switch (comparison.replaceAll("[^<>=~*]", "")) {
      case "=", "*", "**" -> same;
      case ">" -> above;
      case ">=" -> same || above;
      case "<" -> !same && !above;
      case "<=" -> !above;
      case "~" -> (same || above) && sharesFirst(Math.min(2, bound.given), bound);
      default -> (same || above) && sharesFirst(Math.min(bound.firstNonZero(), bound.given), bound);
    };
  }

  /** A change up to this many numbers in breaks compatibility. */
  private int firstNonZero() {
    return major > 0 ? 1 : minor > 0 ? 2 : 3;
  }

  private boolean sharesFirst(int count, Version other) {
    return (count < 1 || major == other.major)
        && (count < 2 || minor == other.minor)
        && (count < 3 || patch == other.patch);
  }

  @Override
  public int compareTo(Version other) {
    return ORDER.compare(this, other);
  }
}
