package dev.traitscope.engine.machine.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IntKindTest {
  @Property(seed = "1")
  void overflowIsWhatExactArithmeticSays(
      @ForAll @IntRange(min = 3, max = 6) int logBits,
      @ForAll boolean signed,
      @ForAll long first,
      @ForAll long second) {
    IntKind kind = new IntKind(1 << logBits, signed);
    long left = kind.truncate(first);
    long right = kind.truncate(second);
    BigInteger x = kind.toBig(left, 0);
    BigInteger y = kind.toBig(right, 0);

    assertThat(kind.addOverflows(left, right)).isEqualTo(!kind.holds(x.add(y)));
    assertThat(kind.subOverflows(left, right)).isEqualTo(!kind.holds(x.subtract(y)));
    assertThat(kind.mulOverflows(left, right)).isEqualTo(!kind.holds(x.multiply(y)));
  }
}
