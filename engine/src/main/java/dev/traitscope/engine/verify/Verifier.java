package dev.traitscope.engine.verify;

import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.Problem;
import dev.traitscope.engine.view.RunResult;
import dev.traitscope.engine.view.layout.LayoutQuestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Asks rustc and the engine the same questions about a program. */
public final class Verifier {
  /** What to tell a user who has no compiler. */
  public static final String NO_RUSTC =
      "Verify needs rustc, and none was found. Install Rust (rustup.rs), or set RUSTC to the"
          + " compiler's path.";

  private final Explorer explorer;
  private final Build.Snapshot crate;
  private final Build build;
  private final Path folder;

  private Verifier(Explorer explorer, Rustc rustc, Path folder) {
    this.explorer = explorer;
    this.crate = explorer.ask(Build.Snapshot::of);
    this.build = new Build(rustc, folder);
    this.folder = folder;
  }

  /**
   * Compares. It only compiles, unless {@code run} allows the program to run natively.
   *
   * @throws IOException if rustc cannot be run, or passes its time limit
   */
  public static Agreement verify(Explorer explorer, Rustc rustc, boolean run) throws IOException {
    try (Scratch scratch = new Scratch()) {
      return new Agreement(rustc, new Verifier(explorer, rustc, scratch.folder()).topics(run));
    }
  }

  private List<Agreement.Topic> topics(boolean run) throws IOException {
    Rustc.Output checked = build.compile(crate, folder.resolve("check.rmeta"), "--emit=metadata");
    List<Agreement.Topic> topics =
        new ArrayList<>(List.of(Verdicts.compare(explorer.problems(), checked)));
    if (checked.exitCode() != 0 || explorer.problems().stream().anyMatch(Problem::blocks)) {
      return topics;
    }
    String probes = explorer.ask(compilation -> Sizes.probes(compilation.crate()));
    Map<String, String> probed = new HashMap<>(crate.files());
    probed.merge(explorer.rootFile(), probes, String::concat);
    Rustc.Output dumps =
        build.compile(
            crate.withFiles(probed),
            folder.resolve("dump.o"),
            "--emit=obj",
            "-Zprint-type-sizes",
            "-Zprint-mono-items",
            "-Zinline-mir=no");
    if (dumps.exitCode() != 0) {
      topics.add(
          Agreement.Topic.skipped(
              "Sizes and instances",
              "this rustc did not list them: " + dumps.err().lines().findFirst().orElse("")));
      return topics;
    }
    topics.add(Sizes.compare(new LayoutQuestions(explorer), dumps.out()));
    topics.add(vtables());
    if (crate.isBinary()) {
      topics.add(
          MonoItemsDump.compare(
              explorer.ask(compilation -> MonoItemsDump.Ours.of(compilation.crate())),
              dumps.out()));
      topics.add(
          run
              ? output()
              : Agreement.Topic.skipped(
                  "Output", "not compared, since that runs the program natively"));
    }
    return topics;
  }

  private Agreement.Topic vtables() throws IOException {
    List<VtableSlots.Probe> probes =
        explorer.ask(compilation -> VtableSlots.probes(compilation.crate()));
    Rustc.Output dumped =
        build.compile(
            crate.withFiles(VtableSlots.annotate(crate.files(), probes)),
            folder.resolve("vtables.rmeta"),
            "--emit=metadata",
            "-Zcrate-attr=feature(rustc_attrs)",
            "-Zdeduplicate-diagnostics=no");
    return VtableSlots.compare(probes, dumped.err());
  }

  private Agreement.Topic output() throws IOException {
    RunResult ours = explorer.run();
    if (ours.stoppedBy() instanceof Problem problem) {
      return Agreement.Topic.skipped("Output", "our run was stopped: " + problem.message());
    }
    Path binary = folder.resolve("program");
    Rustc.Output linked = build.compile(crate, binary);
    if (linked.exitCode() != 0) {
      return Agreement.Topic.skipped(
          "Output", "rustc could not link it: " + linked.err().lines().findFirst().orElse(""));
    }
    Rustc.Output theirs =
        Rustc.run(List.of(binary.toString()), Files.createTempDirectory(folder, "run"), Map.of());
    List<String> ourLines = List.of(ours.stdout().split("\n", -1));
    List<String> theirLines = List.of(theirs.out().split("\n", -1));
    int same = 0;
    while (same < Math.min(ourLines.size(), theirLines.size())
        && ourLines.get(same).equals(theirLines.get(same))) {
      same++;
    }
    String subject = "standard output, line " + (same + 1);
    return Agreement.Topic.of(
        "Output",
        new TreeMap<>(
            Map.of(
                "exit status",
                Integer.toString(ours.exitCode()),
                subject,
                lineOrEnd(ourLines, same))),
        Map.of(
            "exit status",
            Integer.toString(theirs.exitCode()),
            subject,
            lineOrEnd(theirLines, same)),
        "");
  }

  private static String lineOrEnd(List<String> lines, int index) {
    return index < lines.size() ? "\"" + lines.get(index) + "\"" : "(the end)";
  }
}
