package dev.traitscope.engine.compile;

import dev.traitscope.engine.source.Diagnostic;
import dev.traitscope.engine.source.Refusal;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.source.Unsupported;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The result of work that may fail, so that a limit or an engine bug costs one answer only. */
public sealed interface Outcome<T> {
  record Done<T>(T value) implements Outcome<T> {}

  record Stopped<T>(Diagnostic reason) implements Outcome<T> {}

  /** Does the work. A failure that knows no place of its own is put at {@code place}. */
  static <T> Outcome<T> of(Span place, Supplier<T> work) {
    try {
      return new Done<>(work.get());
    } catch (CancellationException e) {
      throw e;
    } catch (Refusal e) {
      return new Stopped<>(e.reason());
    } catch (Unsupported e) {
      return new Stopped<>(e.toDiagnostic(place));
    } catch (StackOverflowError e) {
      return new Stopped<>(Diagnostic.unsupported("this is nested too deeply", place));
    } catch (OutOfMemoryError e) {
      return new Stopped<>(Diagnostic.unsupported("this needs more memory than there is", place));
    } catch (RuntimeException | AssertionError e) {
      return new Stopped<>(Diagnostic.of(Diagnostic.Level.INTERNAL, describe(e), place));
    }
  }

  private static String describe(Throwable bug) {
    StringBuilder text = new StringBuilder("a bug in traitscope: ").append(bug);
    StackTraceElement[] frames = bug.getStackTrace();
    int shown = Integer.getInteger("traitscope.frames", 4);
    for (int index = 0; index < Math.min(shown, frames.length); index++) {
      text.append(index == 0 ? " at " : " < ");
      text.append(frames[index].getFileName()).append(':').append(frames[index].getLineNumber());
    }
    return text.toString();
  }
}
