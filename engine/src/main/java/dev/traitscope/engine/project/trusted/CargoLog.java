package dev.traitscope.engine.project.trusted;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What Cargo has written for people, which is all that it says of its own errors. */
record CargoLog(String text) {
  private static final int MAX_LENGTH = 400;

  /** Such as "Compiling syn v2.0.1". */
  Optional<String> lastActivity() {
    return text.lines()
        .filter(line ->
            line.matches(
                " +(Compiling|Download(ing|ed)|Updating|Blocking waiting for file lock on build) ?.*"))
        .reduce((_, later) -> later)
        .map(line -> line.strip().replaceFirst(" \\(.*", ""));
  }

  /** The first error with its deepest cause, in one line. */
  String firstError() {
    List<String> lines =
        text.lines().dropWhile(line -> !line.startsWith("error")).map(String::strip).toList();
    if (lines.isEmpty()) {
      return "it gave no reason";
    }
    String error = lines.getFirst().replaceFirst("^error: ", "");
    int cause = lines.lastIndexOf("Caused by:") + 1;
    return shortened(cause > 0 && cause < lines.size() ? error + ": " + lines.get(cause) : error);
  }

  /** What the failed build script of a package wrote to its error stream. */
  Optional<String> scriptComplaint(String packageName) {
    String start = "error: failed to run custom build command for `" + packageName + " ";
    String complaint =
        text.lines()
            .dropWhile(line -> !line.startsWith(start))
            .skip(1)
            .takeWhile(line -> !line.startsWith("error: "))
            .dropWhile(line -> !line.strip().equals("--- stderr"))
            .skip(1)
            .takeWhile(line -> line.isEmpty() || line.matches("  \\S.*| *"))
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("note: "))
            .limit(3)
            .collect(Collectors.joining(" "));
    return text.contains(start)
        ? Optional.of(complaint.isEmpty() ? "it gave no reason" : shortened(complaint))
        : Optional.empty();
  }

  boolean blamesOfflineMode() {
    return text.contains("offline mode") || text.contains("--offline");
  }

  private static String shortened(String line) {
    return line.length() > MAX_LENGTH ? line.substring(0, MAX_LENGTH) + "…" : line;
  }
}
