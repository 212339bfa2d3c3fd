package dev.traitscope.engine.layout;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a value says which variant it is. */
public sealed interface Tag {

  /** The unsigned number that is stored for a variant, or null if nothing is. */
  @Nullable BigInteger valueOf(int variant);

  /** Nothing is stored: only this variant can exist. */
  record None(int variant) implements Tag {
    @Override
    public @Nullable BigInteger valueOf(int anyVariant) {
      return null;
    }
  }

  /** A tag that takes up bytes. */
  sealed interface Stored extends Tag {
    long offset();

    int size();
  }

  /** The discriminant itself is stored, cut to {@code size} bytes. */
  record Direct(long offset, int size, List<BigInteger> discriminants) implements Stored {
    @Override
    public BigInteger valueOf(int variant) {
      return Niche.truncate(discriminants.get(variant), size);
    }
  }

  /**
   * The variants {@code first..=last} are stored as {@code start}, {@code start + 1} and so on, in
   * a field of the {@code untagged} variant that never holds those values. Any other value there
   * means {@code untagged}.
   */
  record InNiche(long offset, int size, int untagged, int first, int last, BigInteger start)
      implements Stored {
    @Override
    public @Nullable BigInteger valueOf(int variant) {
      if (variant == untagged || variant < first || variant > last) {
        return null;
      }
      return Niche.truncate(start.add(BigInteger.valueOf((long) variant - first)), size);
    }
  }
}
