package dev.traitscope.engine.machine.memory;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Copies each array once, so that a copied frame and its copied locals still share their words. */
public final class Cloner {
  private final IdentityHashMap<long[], long[]> words = new IdentityHashMap<>();
  private final IdentityHashMap<byte[], byte[]> masks = new IdentityHashMap<>();

  public long[] words(long[] original) {
    return words.computeIfAbsent(original, long[]::clone);
  }

  public byte @Nullable [] mask(byte @Nullable [] original) {
    return original == null ? null : masks.computeIfAbsent(original, byte[]::clone);
  }
}
