package dev.traitscope.app.panel.mono;

import dev.traitscope.app.diagram.Role;
import dev.traitscope.app.workspace.Hint;
import dev.traitscope.engine.view.mono.GenericCall;
import dev.traitscope.engine.view.mono.MonoItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The editor's notes: how many copies each generic item has, and which one each call reaches. */
final class MonoHints {
  private static final Pattern PREFIX = Pattern.compile("^\\w+ (.*::)?");

  private record Line(String file, int number) {
    static Line of(MonoItem item) {
      return new Line(item.definition().file(), item.definition().line());
    }
  }

  private MonoHints() {}

  static List<Hint> of(List<MonoItem> generics, List<GenericCall> calls, boolean isComplete) {
    List<MonoItem> own = generics.stream().filter(MonoItem::local).toList();
    Map<Line, Integer> itemsOnLine = new HashMap<>();
    own.forEach(item -> itemsOnLine.merge(Line.of(item), 1, Integer::sum));
    List<Hint> hints = new ArrayList<>();
    for (MonoItem item : own) {
      int copies = item.copyCount();
      String count = copies == 0 ? "no copy" : copies == 1 ? "1 copy" : copies + " copies";
      String text = isComplete ? count : count + " known";
      String name = itemsOnLine.getOrDefault(Line.of(item), 0) > 1 ? bareName(item) + ": " : "";
      hints.add(new Hint(item.definition(), name + text, copies == 0 ? Role.MUTED : Role.DATA));
    }
    for (GenericCall call : calls) {
      hints.add(
          new Hint(call.place(), call.arguments(), call.passesDyn() ? Role.DYNAMIC : Role.DATA));
    }
    return hints;
  }

  private static String bareName(MonoItem item) {
    return PREFIX.matcher(item.title()).replaceFirst("");
  }
}
