package dev.traitscope.engine.project.manifest;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions that a dependency accepts, such as {@code >=1.2, <2}. */
public final class VersionRange {
  /** For a path or git dependency that names no version: pre-releases will do too. */
  static final VersionRange ANY = new VersionRange("", List.of());

  private static final String PART = "(?:(" + Version.NUMBER + ")|[*xX])";
  private static final Pattern COMPARISON =
      Pattern.compile(
          "\\s*([<>]=?|[=~^]|)\\s*%s(?:\\.%s(?:\\.%s%s)?)?\\s*"
              .formatted(PART, PART, PART, Version.SUFFIX));

  private final String text;
  private final List<Comparison> comparisons;

  /** {@code given} counts the numbers that were written. */
  private record Comparison(String operator, Version bound, int given) {
    boolean holdsFor(Version version) {
      boolean same = given < 3 ? sharesFirst(given, version) : version.equals(bound);
      boolean above = !same && version.compareTo(bound) > 0;
      int firstNonZero = bound.major() > 0 ? 1 : bound.minor() > 0 ? 2 : 3;
      return switch (operator) {
        case "=" -> same;
        case ">" -> above;
        case ">=" -> same || above;
        case "<" -> !same && !above;
        case "<=" -> !above;
        case "~" -> (same || above) && sharesFirst(Math.min(2, given), version);
        default -> (same || above) && sharesFirst(Math.min(firstNonZero, given), version);
      };
    }

    boolean invites(Version preRelease) {
      return !bound.preRelease().isEmpty() && bound.release().equals(preRelease.release());
    }

    private boolean sharesFirst(int count, Version other) {
      return (count < 1 || bound.major() == other.major())
          && (count < 2 || bound.minor() == other.minor())
          && (count < 3 || bound.patch() == other.patch());
    }
  }

  private VersionRange(String text, List<Comparison> comparisons) {
    this.text = text;
    this.comparisons = comparisons;
  }

  /** Empty if Cargo would not understand the text. */
  static Optional<VersionRange> parse(String text) {
    List<Comparison> comparisons = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher found = COMPARISON.matcher(part);
      if (!found.matches()) {
        return Optional.empty();
      }
      long[] numbers = new long[3];
      int given = 0;
      while (given < 3 && found.group(given + 2) != null) {
        numbers[given] = Long.parseLong(found.group(given + 2));
        given++;
      }
      boolean hasWildcard = given < 3 && part.strip().matches(".*[*xX]");
      String preRelease = Objects.requireNonNullElse(found.group(5), "");
      comparisons.add(
          new Comparison(
              hasWildcard && found.group(1).isEmpty() ? "=" : found.group(1),
              new Version(numbers[0], numbers[1], numbers[2], preRelease),
              given));
    }
    return Optional.of(new VersionRange(text, comparisons));
  }

  /** A pre-release has to be asked for, by a bound that is a pre-release of the same version. */
  public boolean contains(Version version) {
    return comparisons.isEmpty()
        || (comparisons.stream().allMatch(each -> each.holdsFor(version))
            && (version.preRelease().isEmpty()
                || comparisons.stream().anyMatch(each -> each.invites(version))));
  }

  /** To follow the name of a package. */
  public String inWords() {
    return text.isEmpty() ? "" : " \"" + text + '"';
  }
}
