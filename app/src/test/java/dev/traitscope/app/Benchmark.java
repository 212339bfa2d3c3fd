package dev.traitscope.app;

import dev.traitscope.app.panel.PanelType;
import dev.traitscope.app.window.Panels;
import dev.traitscope.engine.verify.Rustc;
import dev.traitscope.engine.view.Explorer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Prints the figures of docs/measurements.md, with rustc's beside them where one is installed. Run
 * it from the project's root, after packaging, on a machine that does nothing else.
 */
public final class Benchmark {
  private static final Path SAMPLE = Path.of("sample-projects/shapes/src/main.rs");
  private static final String LAUNCHER = "app/bin/traitscope";
  private static final int LARGE_LINES = 17_000;

  private Benchmark() {}

  public static void main(String[] args) throws Exception {
    String sample = Files.readString(SAMPLE);
    String large = repeated(sample);
    Path folder = Files.createTempDirectory("traitscope-benchmark");
    Path largeFile = Files.writeString(folder.resolve("large.rs"), large);
    try {
      newProcess("a sample", SAMPLE, folder);
      newProcess(large.lines().count() + " lines", largeFile, folder);
      System.out.println(
          "check of those lines in a 512 MB heap: exit status "
              + run(List.of(LAUNCHER, "check", largeFile.toString()), "-Xmx512m"));
    } finally {
      Files.deleteIfExists(folder.resolve("out.rmeta"));
      Files.delete(largeFile);
      Files.delete(folder);
    }
    heapAfterEdits(sample);
    edits("a sample", sample, 51);
    edits(large.lines().count() + " lines", large, 7);
  }

  /** The sample in many modules, each of which main calls. */
  private static String repeated(String sample) {
    long copies = LARGE_LINES / (sample.lines().count() + 3) + 1;
    String module = sample.replace("fn main", "pub fn run");
    return LongStream.range(0, copies)
            .mapToObj(n -> "mod m" + n + " {\n" + module + "}\n")
            .collect(Collectors.joining())
        + LongStream.range(0, copies)
            .mapToObj(n -> "    m" + n + "::run();\n")
            .collect(Collectors.joining("", "fn main() {\n", "}\n"));
  }

  private static void newProcess(String what, Path file, Path folder) throws Exception {
    System.out.printf(
        "check of %s in a new process: %d ms%n",
        what, median(5, _ -> succeed(List.of(LAUNCHER, "check", file.toString()))));
    Optional<Rustc> rustc = Rustc.find();
    if (rustc.isPresent()) {
      List<String> command =
          List.of(
              rustc.get().executable().toString(),
              "--edition=2024",
              "--cap-lints=allow",
              "--emit=metadata=" + folder.resolve("out.rmeta"),
              file.toString());
      System.out.printf(
          "  rustc %s: %d ms%n", rustc.get().version(), median(5, _ -> succeed(command)));
    }
  }

  private static void edits(String what, String source, int rounds) throws Exception {
    Explorer first = checked(Explorer.ofText("main.rs", source));
    System.out.printf(
        "edit in %s to its problems: %d ms%n",
        what, median(rounds, round -> edited(first, source, round)));
    for (PanelType panel : Panels.all()) {
      long time = median(rounds, round -> draw(panel, edited(first, source, round)));
      System.out.printf("  to the %s panel's picture: %d ms%n", panel.title(), time);
    }
  }

  private static void heapAfterEdits(String source) {
    List<Long> megabytes = new ArrayList<>();
    Explorer explorer = Explorer.ofText("main.rs", source);
    for (int round = 0; round <= 1000; round++) {
      explorer = edited(explorer, source, round);
      for (PanelType panel : Panels.all()) {
        draw(panel, explorer);
      }
      if (round % 1000 == 0) {
        ManagementFactory.getMemoryMXBean().gc();
        megabytes.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
      }
    }
    System.out.printf(
        "heap after 1 edit of a sample: %d MB; after 1,000 more: %d MB%n",
        megabytes.getFirst(), megabytes.getLast());
  }

  private static void draw(PanelType panel, Explorer explorer) {
    if (panel.picture().apply(explorer, PanelType.Subject.DEFAULT).shapes().isEmpty()) {
      throw new IllegalStateException("the " + panel.title() + " panel drew nothing");
    }
  }

  /** Changes a literal inside one function, and checks the program. */
  private static Explorer edited(Explorer before, String source, int round) {
    return checked(
        before.withText("main.rs", source.replaceFirst("side: 3,", "side: " + round + ",")));
  }

  private static Explorer checked(Explorer explorer) {
    if (!explorer.problems().isEmpty()) {
      throw new IllegalStateException(explorer.problems().getFirst().message());
    }
    return explorer;
  }

  private interface Round {
    void run(int number) throws Exception;
  }

  private static long median(int rounds, Round round) throws Exception {
    long[] nanos = new long[rounds];
    for (int number = 0; number < rounds; number++) {
      long start = System.nanoTime();
      round.run(number);
      nanos[number] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return Duration.ofNanos(nanos[rounds / 2]).toMillis();
  }

  private static void succeed(List<String> command) throws IOException, InterruptedException {
    if (run(command, "") != 0) {
      throw new IOException(command + " failed");
    }
  }

  private static int run(List<String> command, String javaOptions)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("TRAITSCOPE_JAVA_OPTS", javaOptions);
    return builder.start().waitFor();
  }
}
