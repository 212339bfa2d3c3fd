package dev.traitscope.app.workspace;

import dev.traitscope.engine.project.Program;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.project.cargo.Planner;
import dev.traitscope.engine.project.cargo.Project;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.NoAnswer;
import dev.traitscope.engine.view.Problem;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Checks the project in the background, and keeps the last version of it that parsed. */
public final class Analysis {
  /** A full analysis that takes longer than this waits for a pause in the typing. */
  private static final Duration SLOW = Duration.ofMillis(100);

  private static final Duration TYPING_PAUSE = Duration.ofMillis(160);

  /** Text seldom parses in the middle of a word, and saying so at each key would flicker. */
  private static final Duration SYNTAX_PAUSE = Duration.ofMillis(300);

  private final Worker worker = new Worker(this::failed);
  private final ReadOnlyObjectWrapper<@Nullable Explorer> explorer = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<Report> report = new ReadOnlyObjectWrapper<>(Report.NONE);
  private final ReadOnlyBooleanWrapper outOfDate = new ReadOnlyBooleanWrapper();
  private @Nullable Runnable waiting;
  private DiskStamp stamp = DiskStamp.NONE;
  private Supplier<Optional<Explorer>> headStart = Optional::empty;
  private boolean current;
  private volatile Planner planner = Planner.FROM_MANIFESTS;
  private volatile Duration fullAnalysis = Duration.ZERO;

  /** Why a check is made. */
  enum Cause {
    TYPING,
    REQUEST
  }

  /**
   * What the newest check found.
   *
   * @param failure why there was nothing to check, such as a broken manifest
   */
  public record Report(
      List<Problem> problems, List<String> targets, String target, @Nullable String failure) {
    static final Report NONE = new Report(List.of(), List.of(), "", null);
  }

  private record Checked(Explorer explorer, boolean parsed, Report report, DiskStamp stamp) {}

  Analysis() {
    worker
        .busy()
        .addListener((_, _, busy) -> {
          if (!busy) {
            runWaiting();
          }
        });
  }

  public ReadOnlyObjectProperty<@Nullable Explorer> explorer() {
    return explorer.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Report> report() {
    return report.getReadOnlyProperty();
  }

  /** Whether the pictures are of an earlier text, because this one could not be checked. */
  public ReadOnlyBooleanProperty outOfDate() {
    return outOfDate.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty busy() {
    return worker.busy();
  }

  /** Whether the explorer's offsets are offsets of the text as it is now. */
  public boolean isCurrent() {
    return current;
  }

  /** Has the first check wait for an analysis that is under way, and use what it can of that. */
  public void startFrom(Supplier<Optional<Explorer>> analysed) {
    headStart = analysed;
  }

  public void setPlanner(Planner newPlanner) {
    planner = newPlanner;
  }

  /** Drops a check of text that has just changed. */
  void invalidate() {
    current = false;
    waiting = null;
    worker.cancel();
  }

  /** Does something when the check under way ends, in place of what was waiting for that. */
  void afterCheck(Runnable action) {
    waiting = action;
    if (!worker.busy().get()) {
      runWaiting();
    }
  }

  private void runWaiting() {
    Runnable action = waiting;
    waiting = null;
    if (action != null) {
      action.run();
    }
  }

  void cancel() {
    if (worker.busy().get()) {
      invalidate();
      outOfDate.set(explorer.get() != null);
    }
  }

  void reset() {
    invalidate();
    explorer.set(null);
    report.set(Report.NONE);
    outOfDate.set(false);
  }

  void check(Path project, String target, Map<Path, String> unsaved, Cause cause) {
    Explorer shown = explorer.get();
    Supplier<Optional<Explorer>> previous = shown == null ? headStart : () -> Optional.of(shown);
    headStart = Optional::empty;
    worker.submit(
        () -> checked(project, target, unsaved, previous.get().orElse(null), cause), this::publish);
  }

  /** Whether checking again could give another result, though nothing has been typed. */
  boolean diskHasChanged() {
    return !current || report.get().failure() != null || stamp.isStale();
  }

  private Checked checked(
      Path project,
      String label,
      Map<Path, String> unsaved,
      @Nullable Explorer previous,
      Cause cause) {
    Instant start = Instant.now();
    Project opened = Project.open(project, Edition.E2024, unsaved);
    List<Project.Target> targets = opened.targets();
    Project.Target target =
        targets.stream()
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElse(targets.getFirst());
    Program source = opened.load(target.selection(), planner);
    Explorer explorer = previous == null ? Explorer.of(source) : previous.edited(source);
    if (!explorer.catchUp()) {
      if (cause == Cause.TYPING && fullAnalysis.compareTo(SLOW) > 0) {
        sleepUntil(start.plus(TYPING_PAUSE));
      }
      Instant began = Instant.now();
      if (explorer.parsed()) {
        fullAnalysis = Duration.between(began, Instant.now());
      }
    }
    Report report =
        new Report(
            explorer.problems(),
            targets.stream().map(Project.Target::label).toList(),
            target.label(),
            null);
    boolean parsed = explorer.parsed();
    if (!parsed && cause == Cause.TYPING) {
      sleepUntil(start.plus(SYNTAX_PAUSE));
    }
    return new Checked(
        explorer, parsed, report, parsed ? stampOf(project, explorer) : DiskStamp.NONE);
  }

  /** The next key interrupts this. */
  private static void sleepUntil(Instant time) {
    try {
      Thread.sleep(Duration.between(Instant.now(), time));
    } catch (InterruptedException _) {
      throw new CancellationException();
    }
  }

  private static DiskStamp stampOf(Path project, Explorer explorer) {
    List<File> sources = explorer.files().stream().map(File::new).toList();
    return DiskStamp.of(
        Stream.concat(sources.stream(), Stream.of(project.resolve("Cargo.toml").toFile())));
  }

  private void publish(Checked checked) {
    current = checked.parsed() || explorer.get() == null;
    stamp = checked.stamp();
    outOfDate.set(!current);
    report.set(checked.report());
    if (current) {
      explorer.set(checked.explorer());
    }
  }

  private void failed(Throwable failure) {
    Report last = report.get();
    outOfDate.set(explorer.get() != null);
    report.set(new Report(List.of(), last.targets(), last.target(), describe(failure)));
  }

  static String describe(Throwable failure) {
    return switch (failure) {
      case NoAnswer _, UnreadableInput _ -> String.valueOf(failure.getMessage());
      case OutOfMemoryError _ -> "This needs more memory than there is.";
      default ->
          "A bug in traitscope: "
              + failure
              + Arrays.stream(failure.getStackTrace())
                  .findFirst()
                  .map(frame -> " at " + frame)
                  .orElse("");
    };
  }
}
