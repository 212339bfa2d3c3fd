package dev.traitscope.engine.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order in memory of fields that the compiler is free to arrange. */
final class FieldOrder {
  /** The end of the value that its largest niche is drawn towards. */
  enum Bias {
    START,
    END
  }

  private final List<Layout> fields;
  private final Packing packing;
  private final Bias bias;
  private final long strictestAlign;
  private final BigInteger mostSpareValues;

  FieldOrder(List<Layout> fields, Packing packing, Bias bias) {
    this.fields = fields;
    this.packing = packing;
    this.bias = bias;
    strictestAlign = fields.stream().mapToLong(Layout::align).max().orElse(1);
    mostSpareValues =
        fields.stream().map(Layout::spareValues).reduce(BigInteger.ZERO, BigInteger::max);
  }

  /** Large groups first, which leaves no holes; within a group, niches go to the favoured end. */
  List<Integer> descending() {
    Comparator<Layout> bySpareValues = Comparator.comparing(Layout::spareValues);
    return sorted(
        Comparator.comparingLong(this::group)
            .reversed()
            .thenComparing(bias == Bias.START ? bySpareValues.reversed() : bySpareValues)
            .thenComparingLong(this::nichePosition));
  }

  /** Small groups first, so that they fill the space behind an enum's tag. */
  List<Integer> ascending() {
    return sorted(Comparator.comparingLong(this::group).thenComparing(Layout::spareValues));
  }

  private List<Integer> sorted(Comparator<Layout> order) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, fields.size()).boxed().toList());
    if (!packing.isFixed()) {
      indices.sort(Comparator.comparing(fields::get, order));
    }
    return indices;
  }

  /** The alignment that a field is sorted under: a {@code [u8; 4]} goes with the {@code u32}s. */
  private long group(Layout field) {
    if (packing.isPacked()) {
      return packing.alignOf(field);
    }
    long bySize = Long.lowestOneBit(Math.max(field.align(), field.size()));
    if (mostSpareValues.signum() == 0) {
      return bySize;
    }
    return switch (bias) {
      case START -> Math.min(strictestAlign, bySize);
      case END -> field.spareValues().equals(mostSpareValues) ? field.align() : bySize;
    };
  }

  private long nichePosition(Layout field) {
    Niche niche = field.niche();
    if (niche == null) {
      return 0;
    }
    return bias == Bias.START ? niche.offset() : niche.offset() + niche.size() - field.size();
  }
}
