package dev.traitscope.engine.expand;

import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.syntax.Group;
import dev.traitscope.engine.syntax.ast.MacroCall;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remembers what a crate's macro calls and derives gave, to show it to the user as Rust text. */
public final class ExpansionLog {
  private record Derived(Derive derive, DeriveInput input, Span call) {}

  private final IdentityHashMap<Group, Supplier<Expanded>> outputs = new IdentityHashMap<>();
  private final List<MacroCall> writtenCalls = new ArrayList<>();
  private final List<Derived> derives = new ArrayList<>();

  void add(MacroCall call, Supplier<Expanded> output) {
    outputs.put(call.args(), output);
    if (call.span().expansion() == null) {
      writtenCalls.add(call);
    }
  }

  public void add(Derive derive, DeriveInput input, Span call) {
    derives.add(new Derived(derive, input, call));
  }

  @Nullable Expanded outputFor(Group arguments) {
    Supplier<Expanded> output = outputs.get(arguments);
    return output == null ? null : output.get();
  }

  /** The places of the calls and derives that the user wrote, and that can be shown. */
  public List<Span> places() {
    return Stream.concat(
            writtenCalls.stream().map(MacroCall::span), derives.stream().map(Derived::call))
        .filter(place -> place.expansion() == null)
        .toList();
  }

  /** The text of a range with its macro calls expanded, and after it the impls that it derives. */
  public String expandedText(Span range) {
    String source = range.file().text();
    StringBuilder text = new StringBuilder();
    int at = range.start();
    for (MacroCall call : callsIn(range)) {
      Span span = call.span();
      if (span.start() >= at) {
        String line = span.file().lineText(span.line());
        String before = source.substring(at, span.start());
        String after = source.substring(span.end(), range.end());
        boolean isOperand =
            !before.stripTrailing().matches("(?s)(.*([({\\[,;=}]|=>))?")
                || !after.stripLeading().matches("(?s)([)}\\],;].*)?");
        String output =
            new TokenFormatter(
                    this, line.substring(0, line.length() - line.stripLeading().length()))
                .formatCall(call.args(), isOperand);
        text.append(before).append(output);
        at = span.end() + (output.endsWith(";") && after.startsWith(";") ? 1 : 0);
      }
    }
    text.append(source, at, range.end());
    for (Derived derived : derives) {
      if (encloses(range, derived.call())) {
        text.append("\n\n")
            .append(
                derived
                    .derive()
                    .text(derived.input(), derived.call(), new TokenFormatter(this, "")));
      }
    }
    return text.toString();
  }

  private List<MacroCall> callsIn(Span range) {
    return writtenCalls.stream()
        .filter(call -> encloses(range, call.span()))
        .sorted(Comparator.comparingInt(call -> call.span().start()))
        .toList();
  }

  public static boolean encloses(Span outer, Span inner) {
    return outer.file() == inner.file()
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }
}
