package dev.traitscope.app.window;

import dev.traitscope.engine.project.trusted.HostCode;
import dev.traitscope.engine.project.trusted.TrustedCargo;
import java.util.ArrayList;
import java.util.List;

/** The sentences of the {@link TrustBar}. */
final class TrustWords {
  private static final int MOST_NAMES = 5;

  private TrustWords() {}

  static String offer(HostCode code) {
    List<String> parts = new ArrayList<>();
    if (!code.macros().isEmpty()) {
      parts.add("the procedural macros of " + names(code.macros()));
    }
    if (!code.scripts().isEmpty()) {
      parts.add(
          (code.scripts().size() == 1 ? "the build script of " : "the build scripts of ")
              + names(code.scripts()));
    }
    if (!code.missing().isEmpty()) {
      parts.add("whatever " + names(code.missing()) + " may bring, once you agree to a download");
    }
    return "Cargo would run code on this computer, with your rights"
        + (parts.isEmpty() ? "." : ": " + String.join("; ", parts) + ".")
        + " Trust also covers what that code or Cargo's configuration calls, and the scripts and"
        + " macros of tests.";
  }

  private static String names(List<String> names) {
    int shown = names.size() > MOST_NAMES ? MOST_NAMES - 1 : names.size() - 1;
    return shown == 0
        ? names.getFirst()
        : String.join(", ", names.subList(0, shown))
            + " and "
            + (names.size() > MOST_NAMES ? names.size() - shown + " more" : names.getLast());
  }

  static String progress(TrustedCargo.Progress step) {
    String activity = step.activity().isEmpty() ? "Asking Cargo for its plan" : step.activity();
    return step.total() == 0 ? activity : activity + " · " + step.done() + " of " + step.total();
  }

  static String faults(List<String> faults) {
    return sentence(faults.getFirst())
        + (faults.size() > 1 ? " (And " + (faults.size() - 1) + " more.)" : "");
  }

  static String sentence(String clause) {
    String line = clause.lines().findFirst().orElse("").replace("`", "");
    return (clause.startsWith("`") || line.isEmpty()
            ? line
            : Character.toUpperCase(line.charAt(0)) + line.substring(1))
        + (line.endsWith(".") ? "" : ".");
  }
}
