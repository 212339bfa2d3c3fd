package dev.traitscope.app.panel.step;

import static java.util.Objects.requireNonNull;

import dev.traitscope.app.workspace.Hint;
import dev.traitscope.app.workspace.PanelHost;
import dev.traitscope.app.workspace.Requests;
import dev.traitscope.engine.view.Caret;
import dev.traitscope.engine.view.Explorer;
import dev.traitscope.engine.view.NoAnswer;
import dev.traitscope.engine.view.Problem;
import dev.traitscope.engine.view.step.CallCost;
import dev.traitscope.engine.view.step.StepView;
import dev.traitscope.engine.view.step.Story;
import dev.traitscope.engine.view.step.Timeline;
import dev.traitscope.engine.view.step.Trace;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Where the user is in a recorded run, and the ways of moving through it. */
public final class StepViewModel {
  /** A finished recording, or why there is none. */
  private record Recorded(@Nullable Trace trace, List<String> entries, String refusal) {}

  private final PanelHost host;
  private final Requests recordings;
  private final Requests searches;
  private final Requests drawings;
  private final ReadOnlyObjectWrapper<StepPicture> picture =
      new ReadOnlyObjectWrapper<>(
          StepPicture.message(
              "Nothing to step through", "Open a program that has a main function."));
  private final ReadOnlyObjectWrapper<List<String>> entries =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<HitList> hits = new ReadOnlyObjectWrapper<>(HitList.NONE);
  private StepPicture.Options options = StepPicture.Options.DEFAULT;
  private String entry = Trace.MAIN;
  private boolean intoStd;
  private @Nullable Trace trace;

  /** What to do once the recording under way is there. */
  private Runnable whenRecorded = this::showHighlight;

  private int index;

  /** Until the user steps, the panel follows the caret, and leaves the editor and Output alone. */
  private boolean stepping;

  public StepViewModel(PanelHost host) {
    this.host = host;
    this.recordings = host.newRequests();
    this.searches = host.newRequests();
    this.drawings = host.newRequests();
    host.onProgramChanged(this::programChanged);
    host.onCaretMoved(this::followCaret);
    host.onProjectChanged(() -> entry = Trace.MAIN);
  }

  ReadOnlyObjectProperty<StepPicture> picture() {
    return picture.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<List<String>> entries() {
    return entries.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<HitList> hits() {
    return hits.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty recording() {
    return recordings.busy();
  }

  String entry() {
    return entry;
  }

  int index() {
    return index;
  }

  int stepCount() {
    return trace == null ? 0 : trace.timeline().size();
  }

  /** Whether playing should pause here: at the end, or on a breakpoint. */
  boolean isAtStop() {
    return trace == null
        || index == stepCount() - 1
        || trace.timeline().isOnLine(index, host.breakpoints());
  }

  void into() {
    goTo(index + 1);
  }

  void back() {
    goTo(index - 1);
  }

  void over() {
    move(timeline -> timeline.over(index));
  }

  void out() {
    move(timeline -> timeline.out(index));
  }

  void toNextBreakpoint() {
    move(timeline -> timeline.toLine(index, host.breakpoints()));
  }

  void toPreviousBreakpoint() {
    move(timeline -> timeline.backToLine(index, host.breakpoints()));
  }

  void runToCursor() {
    Caret caret = host.caret();
    if (caret != null) {
      move(timeline -> timeline.toCaret(index, caret));
    }
  }

  void goTo(int step) {
    move(_ -> step);
  }

  /** Goes to the first time that the call at the caret is made, or says why it cannot. */
  void stepThroughCall() {
    withTrace(() ->
        findHits(found -> {
          hits.set(HitList.of(found));
          if (found.steps().isEmpty()) {
            picture.set(picture.get().withNotice(hits.get().note()));
          } else {
            goTo(found.steps().getFirst());
          }
        }));
  }

  /** Goes to the next time that the chosen call is made, or with -1 to the one before. */
  void toHit(int direction) {
    hits.get().neighbour(index, direction).ifPresent(this::goTo);
  }

  /** Starts again, from {@code main} or a test. */
  void startFrom(String function) {
    entry = function;
    record(() -> goTo(0));
  }

  void cancel() {
    recordings.cancel();
    if (trace == null) {
      picture.set(
          StepPicture.message(
              "The run was cancelled", "Choose any step command to run the program again."));
    }
  }

  void setIntoStd(boolean wanted) {
    Trace earlier = trace;
    int step = index;
    intoStd = wanted;
    record(
        () -> move(timeline -> earlier == null ? 0 : timeline.matching(earlier.timeline(), step)));
  }

  void setRawBytes(boolean wanted) {
    redraw(new StepPicture.Options(options.width(), wanted, options.compared()));
  }

  void setWidth(double width) {
    redraw(new StepPicture.Options(width, options.rawBytes(), options.compared()));
  }

  /** Sets the current call beside the one that was chosen before it. */
  void compare() {
    StepView step = picture.get().step();
    if (step != null && step.call() != null) {
      List<CallCost> earlier = options.compared();
      setCompared(
          earlier.isEmpty() ? List.of(step.call()) : List.of(earlier.getLast(), step.call()));
    }
  }

  /** A click on something in the picture. */
  void onAction(String action) {
    if (action.equals(Costs.CLOSE)) {
      setCompared(List.of());
    } else {
      goTo(Integer.parseInt(action.substring(StoryDiagram.GO_TO.length())));
    }
  }

  private void setCompared(List<CallCost> calls) {
    redraw(new StepPicture.Options(options.width(), options.rawBytes(), calls));
  }

  private void programChanged() {
    stepping = false;
    host.highlight(null);
    host.setHints(List.of());
    record(this::showHighlight);
  }

  private void showHighlight() {
    if (trace != null) {
      show(trace.highlight());
      followCaret();
    }
  }

  private void followCaret() {
    if (!stepping) {
      findHits(found -> {
        if (!found.steps().isEmpty() && !stepping) {
          hits.set(HitList.of(found));
          show(found.steps().getFirst());
        }
      });
    }
  }

  private void findHits(Consumer<Trace.Hits> onResult) {
    Trace current = trace;
    Caret caret = host.caret();
    if (current != null) {
      searches.submit(_ -> caret == null ? Trace.Hits.NO_CALL : current.hits(caret), onResult);
    }
  }

  private void withTrace(Runnable action) {
    if (trace != null) {
      action.run();
    } else if (recordings.busy().get()) {
      whenRecorded = action;
    } else {
      record(action);
    }
  }

  private void record(Runnable afterwards) {
    trace = null;
    whenRecorded = afterwards;
    searches.cancel();
    drawings.cancel();
    hits.set(HitList.NONE);
    options = new StepPicture.Options(options.width(), options.rawBytes(), List.of());
    String wanted = entry;
    boolean detailed = intoStd;
    if (picture.get().step() == null && host.explorer() != null) {
      picture.set(StepPicture.message("Running the program…", "Its steps will appear here."));
    }
    recordings.submit(explorer -> record(explorer, wanted, detailed), this::recorded);
  }

  private static Recorded record(Explorer explorer, String wanted, boolean intoStd) {
    try {
      List<String> entries = Trace.entries(explorer);
      if (entries.isEmpty()) {
        return new Recorded(
            null, entries, "Add a main function or a #[test] function, and it will run here.");
      }
      return new Recorded(
          Trace.record(explorer, entries.contains(wanted) ? wanted : entries.getFirst(), intoStd),
          entries,
          "");
    } catch (NoAnswer refusal) {
      Problem problem = refusal.problem();
      return new Recorded(
          null, List.of(), "Line " + problem.location().line() + ": " + problem.message());
    }
  }

  private void recorded(Recorded result) {
    trace = result.trace();
    if (!result.entries().isEmpty() && !result.entries().contains(entry)) {
      entry = result.entries().getFirst();
    }
    entries.set(result.entries());
    if (trace == null) {
      picture.set(StepPicture.message("This program cannot be run yet", result.refusal()));
    } else {
      index = Math.min(index, stepCount() - 1);
      // So that the picture is of this run, even if what follows finds nowhere to go.
      show(index);
      whenRecorded.run();
    }
  }

  private void move(ToIntFunction<Timeline> destination) {
    withTrace(() -> {
      stepping = true;
      show(destination.applyAsInt(requireNonNull(trace).timeline()));
    });
  }

  private void redraw(StepPicture.Options changed) {
    options = changed;
    draw(Map.of());
  }

  private void show(int step) {
    int previous = index;
    index = Math.clamp(step, 0, stepCount() - 1);
    draw(Math.abs(index - previous) == 1 ? picture.get().tops() : Map.of());
  }

  private void draw(Map<String, Double> earlierTops) {
    Trace current = trace;
    int step = index;
    StepPicture.Options chosen = options;
    if (current != null) {
      drawings.submit(_ -> StepPicture.of(current.at(step), chosen, earlierTops), this::drawn);
    }
  }

  private void drawn(StepPicture drawn) {
    picture.set(drawn);
    StepView step = requireNonNull(drawn.step());
    Story story = step.story();
    host.setHints(
        story.hint().isEmpty()
            ? List.of()
            : List.of(new Hint(step.location(), story.hint(), StoryDiagram.role(story.tone()))));
    if (stepping) {
      host.highlight(step.location());
      host.setOutput(step.output());
    }
  }
}
