package dev.traitscope.engine.agreement;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a crate of structs, enums and unions, each of which may hold the ones before it. */
final class RandomTypes {
  private static final List<String> PLAIN =
      List.of("u8", "i16", "u32", "f32", "u64", "usize", "i128", "bool", "char", "()");

  private static final List<String> WITH_NICHES =
      List.of(
          "&'static u8",
          "&'static str",
          "&'static dyn std::fmt::Debug",
          "*const [u8]",
          "fn()",
          "Box<u16>",
          "String",
          "Vec<u8>",
          "std::num::NonZeroU16",
          "std::cmp::Ordering",
          "std::time::Duration",
          "std::cell::Cell<bool>",
          "std::convert::Infallible");

  private static final List<String> STRUCT_REPRS =
      List.of("", "", "", "", "#[repr(C)] ", "#[repr(align(16))] ");

  private static final List<String> ENUM_REPRS =
      List.of("", "", "", "", "", "#[repr(u8)] ", "#[repr(i32)] ", "#[repr(C)] ");

  private static final int MOST_FIELDS = 5;
  private static final int DEEPEST = 2;

  private final Random random;
  private int defined;

  RandomTypes(long seed) {
    this.random = new Random(seed);
  }

  String crate(int types) {
    StringBuilder text = new StringBuilder();
    for (defined = 0; defined < types; defined++) {
      text.append(definition("T" + defined)).append('\n');
    }
    return text.append("fn main() {}\n").toString();
  }

  private String definition(String name) {
    int form = random.nextInt(10);
    if (form == 0) {
      return "pub union %s { a: %s, b: [%s; 3] }".formatted(name, pick(PLAIN), pick(PLAIN));
    }
    if (form < 5) {
      return "%spub struct %s { %s }".formatted(pick(STRUCT_REPRS), name, fields(MOST_FIELDS));
    }
    StringJoiner variants = new StringJoiner(", ");
    for (int left = random.nextInt(1, MOST_FIELDS); left > 0; left--) {
      variants.add("V%d { %s }".formatted(left, fields(2)));
    }
    return "%spub enum %s { %s }".formatted(pick(ENUM_REPRS), name, variants);
  }

  private String fields(int most) {
    return IntStream.range(0, random.nextInt(most + 1))
        .mapToObj(index -> "f" + index + ": " + type(0))
        .collect(Collectors.joining(", "));
  }

  private String type(int depth) {
    return switch (random.nextInt(depth < DEEPEST ? 10 : 6)) {
      case 0, 1, 2 -> pick(PLAIN);
      case 3, 4 -> pick(WITH_NICHES);
      case 5 -> defined == 0 ? "u8" : "T" + random.nextInt(defined);
      case 6 -> "Option<" + type(depth + 1) + ">";
      case 7 -> "Result<" + type(depth + 1) + ", " + type(depth + 1) + ">";
      case 8 -> "(" + type(depth + 1) + ", " + type(depth + 1) + ")";
      default -> "[" + type(depth + 1) + "; " + random.nextInt(4) + "]";
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
