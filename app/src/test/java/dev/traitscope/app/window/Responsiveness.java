package dev.traitscope.app.window;

import dev.traitscope.app.LargeCrate;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;

/**
 * Prints what typing and scrolling in a long file cost the UI thread. It counts that thread's
 * processor time, which other work on the machine hardly changes, and leaves out rasterizing.
 */
public final class Responsiveness {
  private static final int LINES = 10_000;
  private static final int ROUNDS = 100;

  private Responsiveness() {}

  public static void main(String[] arguments) throws Exception {
    Driver.useNoDisplay();
    String source = LargeCrate.ofLines(LINES);
    try (Driver app = Driver.on(Files.createTempDirectory("traitscope"), source)) {
      app.putCaretOn("mod m150 ");
      report(
          app,
          "a key typed in " + source.lines().count() + " lines",
          area -> area.replaceSelection(" "));
      report(app, "a scroll of three lines", area -> area.scrollYBy(60));
    } finally {
      Platform.exit();
    }
  }

  private static void report(Driver app, String what, Consumer<CodeArea> action) {
    long[] nanos = new long[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long before = uiThreadTime(app);
      app.get(() -> {
        app.window().editor().withArea(action);
        return true;
      });
      app.layOut();
      nanos[round] = uiThreadTime(app) - before;
    }
    Arrays.sort(nanos);
    System.out.printf(
        "%s: median %.1f ms, 95th percentile %.1f ms%n",
        what, nanos[ROUNDS / 2] / 1e6, nanos[ROUNDS * 95 / 100] / 1e6);
  }

  private static long uiThreadTime(Driver app) {
    return app.get(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }
}
