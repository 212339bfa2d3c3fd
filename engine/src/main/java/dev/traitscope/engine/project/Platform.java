package dev.traitscope.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Whether a {@code [target.X]} section applies to x86_64 Linux, the one platform modelled. */
final class Platform {
  private static final String TRIPLE = "x86_64-unknown-linux-gnu";
  private static final int MAX_LENGTH = 2000;
  private static final Set<String> TRUE_OPTIONS =
      Set.of(
          "true",
          "unix",
          "target_os=linux",
          "target_family=unix",
          "target_arch=x86_64",
          "target_env=gnu",
          "target_vendor=unknown",
          "target_endian=little",
          "target_pointer_width=64",
          "target_has_atomic=8",
          "target_has_atomic=16",
          "target_has_atomic=32",
          "target_has_atomic=64",
          "target_has_atomic=ptr");

  private final String text;
  private int position;

  private Platform(String text) {
    this.text = text;
  }

  static boolean matches(String platform) {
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
      return TRUE_OPTIONS.contains(word);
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
