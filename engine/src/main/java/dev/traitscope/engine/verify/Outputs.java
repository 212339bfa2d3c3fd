package dev.traitscope.engine.verify;

import dev.traitscope.engine.toolchain.Command;
import dev.traitscope.engine.view.RunResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares two runs: how they ended, and the first line of standard output that differs. */
final class Outputs {
  static final String TOPIC = "Output";

  private Outputs() {}

  static Agreement.Topic compare(RunResult ours, Command.Output theirs) {
    List<String> ourLines = List.of(ours.stdout().split("\n", -1));
    List<String> theirLines = List.of(theirs.out().split("\n", -1));
    int same = 0;
    while (same < Math.min(ourLines.size(), theirLines.size())
        && ourLines.get(same).equals(theirLines.get(same))) {
      same++;
    }
    return Agreement.Topic.of(
        TOPIC,
        facts(ours.exitCode(), ourLines, same),
        facts(theirs.exitCode(), theirLines, same),
        "");
  }

  private static Map<String, String> facts(int exitCode, List<String> lines, int index) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("exit status", Integer.toString(exitCode));
    facts.put(
        "standard output, line " + (index + 1),
        index < lines.size() ? "\"" + lines.get(index) + "\"" : "(the end)");
    return facts;
  }
}
