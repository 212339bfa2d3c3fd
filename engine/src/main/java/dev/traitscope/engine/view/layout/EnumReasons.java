package dev.traitscope.engine.view.layout;

import dev.traitscope.engine.view.Words;
import dev.traitscope.engine.view.layout.TypeLayout.Field;
import dev.traitscope.engine.view.layout.TypeLayout.Row;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which variant decides an enum's size, and where its tag went. */
final class EnumReasons {
  private EnumReasons() {}

  static List<String> of(TypeLayout layout) {
    List<Row> possible = layout.rows().stream().filter(row -> !row.impossible()).toList();
    if (possible.isEmpty()) {
      return List.of("No value of this type can exist.");
    }
    TypeLayout.Tag tag = layout.tag();
    Row fullest = SizeReasons.fullest(layout);
    long payload = SizeReasons.payload(fullest);
    if (tag == null) {
      return List.of("Only " + fullest.name() + " can exist, so no tag is stored.");
    }
    if (payload == 0) {
      return List.of(
          "No variant holds data, so the value is only its tag, in "
              + Words.bytes(tag.size())
              + ".");
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The largest variant, %s, holds %s%s%s."
            .formatted(
                fullest.name(),
                Words.bytes(payload),
                SizeReasons.dominant(fullest),
                waste(possible, fullest)));
    if (tag.inNiche()) {
      sentences.add(niche(layout, tag, possible));
    } else {
      long padding = layout.unused(fullest);
      sentences.add(
          "The tag adds "
              + Words.bytes(tag.size())
              + (padding > 0
                  ? ", and an alignment of " + layout.align() + " adds " + padding + " of padding."
                  : "."));
    }
    return sentences;
  }

  /** Why the tag has bytes of its own, given the values that the largest variant has to spare. */
  static String whyNoNiche(TypeLayout layout, BigInteger spareValues) {
    String largest = SizeReasons.fullest(layout).name();
    if (spareValues.signum() == 0) {
      return "There is no niche to hide the tag in: "
          + largest
          + "'s fields use every bit pattern.";
    } else if (spareValues.compareTo(BigInteger.valueOf(layout.rows().size() - 1L)) < 0) {
      return largest
          + " has a niche of only "
          + Words.count(spareValues.longValue(), "value")
          + ", too few for the other variants.";
    }
    return largest
        + " has a niche, but the other variants' fields do not fit around it in less space.";
  }

  private static String waste(List<Row> rows, Row fullest) {
    long next =
        rows.stream().filter(row -> row != fullest).mapToLong(SizeReasons::payload).max().orElse(0);
    return next > 0 && SizeReasons.payload(fullest) > 2 * next
        ? "; no other needs more than " + next
        : "";
  }

  private static String niche(TypeLayout layout, TypeLayout.Tag tag, List<Row> possible) {
    List<Row> stored = possible.stream().filter(row -> row.tagValue() != null).toList();
    List<String> encodings =
        stored.stream()
            .map(row ->
                row.name()
                    + " as "
                    + Words.number(new BigInteger(Objects.requireNonNull(row.tagValue()))))
            .toList();
    if (encodings.isEmpty()) {
      return "No other variant can exist, so no separate tag is needed.";
    }
    String host =
        layout.rows().stream()
            .filter(row -> row.tagValue() == null)
            .map(row -> host(row, tag.offset(), null))
            .flatMap(Optional::stream)
            .findFirst()
            .orElse("a field");
    return "There is no separate tag: it stores %s, %s that %s never has."
        .formatted(Words.list(encodings), stored.size() == 1 ? "a value" : "values", host);
  }

  /** Names the scalar at an offset by the last meaningful field name on the way down to it. */
  private static Optional<String> host(Row row, long offset, @Nullable String outerName) {
    for (Field field : row.fields()) {
      if (field.offset() <= offset && offset < field.end()) {
        TypeLayout inner = field.layout();
        long within = offset - field.offset();
        boolean isNamed =
            Character.isLetter(field.name().charAt(0))
                && (outerName == null || row.fields().size() > 1);
        String name = isNamed ? field.name() : outerName;
        TypeLayout.Tag innerTag = inner.tag();
        if (innerTag != null && !innerTag.inNiche()) {
          return Optional.of("the tag of " + inner.name());
        }
        if (inner.rows().isEmpty()
            || (inner.definition() == null && innerTag == null && !inner.values().isEmpty())) {
          return Optional.of(
              name == null
                  ? inner.name()
                  : inner.rows().isEmpty() ? name + " (" + inner.name() + ")" : name);
        }
        return inner.rows().stream()
            .filter(each -> each.tagValue() == null && !each.impossible())
            .findFirst()
            .flatMap(each -> host(each, within, name));
      }
    }
    return Optional.empty();
  }
}
