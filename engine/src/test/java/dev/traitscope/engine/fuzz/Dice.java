package dev.traitscope.engine.fuzz;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The random choices of one input. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  /** The choices in a text that has a space between each two. */
  static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String oneOf(String... choices) {
    return pick(List.of(choices));
  }

  /** From none to {@code most} parts. */
  String some(int most, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(below(most + 1)).collect(Collectors.joining(separator));
  }
}
