package dev.traitscope.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The one platform that is modelled: x86_64 Linux. */
public final class Platform {
  private static final String TRIPLE = "x86_64-unknown-linux-gnu";
  private static final int MAX_LENGTH = 2000;

  /** The {@code cfg} options of a debug build, as {@code name} or {@code name=value}. */
  public static final Set<String> OPTIONS =
      Set.of(
          "true",
          "unix",
          "debug_assertions",
          "panic=unwind",
          "target_abi=",
          "target_arch=x86_64",
          "target_endian=little",
          "target_env=gnu",
          "target_family=unix",
          "target_feature=fxsr",
          "target_feature=sse",
          "target_feature=sse2",
          "target_has_atomic=8",
          "target_has_atomic=16",
          "target_has_atomic=32",
          "target_has_atomic=64",
          "target_has_atomic=ptr",
          "target_os=linux",
          "target_pointer_width=64",
          "target_vendor=unknown");

  private final String text;
  private int position;

  private Platform(String text) {
    this.text = text;
  }

  /** Whether a manifest's {@code [target.X]} section applies. */
  public static boolean matches(String platform) {
    return platform.equals(TRIPLE)
        || (platform.length() < MAX_LENGTH
            && new Platform(platform.replaceAll("[\\s\"]", "")).predicate());
  }

  private boolean predicate() {
    int start = position;
    while (position < text.length() && "(),".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    String word = text.substring(start, position);
    if (!take('(')) {
      return OPTIONS.contains(word);
    }
    List<Boolean> operands = new ArrayList<>();
    while (position < text.length() && !take(')')) {
      operands.add(predicate());
      take(',');
    }
    return switch (word) {
      case "any" -> operands.contains(true);
      case "not" -> !operands.contains(true);
      default -> !operands.contains(false);
    };
  }

  private boolean take(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    if (found) {
      position++;
    }
    return found;
  }
}
