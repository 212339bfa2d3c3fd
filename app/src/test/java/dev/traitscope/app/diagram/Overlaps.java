package dev.traitscope.app.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what makes a diagram hard to read. A test expects the list to be empty. */
public final class Overlaps {
  private static final double TOLERANCE = 1;

  private Overlaps() {}

  public static List<String> in(Diagram diagram) {
    List<String> faults = new ArrayList<>();
    List<Text> texts =
        diagram.texts().stream().filter(text -> !text.caption().text().isBlank()).toList();
    List<Box> boxes = shapes(diagram, Box.class).filter(Overlaps::isSeen).toList();
    Rect page = new Rect(0, 0, diagram.width(), diagram.height()).grown(TOLERANCE);
    for (int i = 0; i < texts.size(); i++) {
      Text text = texts.get(i);
      Rect ink = ink(text);
      if (!page.contains(ink)) {
        faults.add(name(text) + " is off the page");
      }
      for (Text other : texts.subList(i + 1, texts.size())) {
        if (ink.overlaps(ink(other))) {
          faults.add(name(text) + " overlaps " + name(other));
        }
      }
      for (Box box : boxes) {
        if (straddles(ink, box.bounds())) {
          faults.add(name(text) + " crosses the edge of " + name(box));
        }
      }
    }
    for (int i = 0; i < boxes.size(); i++) {
      for (Box other : boxes.subList(i + 1, boxes.size())) {
        if (straddles(boxes.get(i).bounds().grown(-TOLERANCE), other.bounds())) {
          faults.add(name(boxes.get(i)) + " overlaps " + name(other));
        }
      }
    }
    shapes(diagram, Arrow.class).forEach(arrow -> checkArrow(arrow, texts, boxes, faults));
    return faults;
  }

  /** An arrow may cross the boxes that hold one of its ends, and no others. */
  private static void checkArrow(
      Arrow arrow, List<Text> texts, List<Box> boxes, List<String> faults) {
    for (Text text : texts) {
      if (arrow.crosses(ink(text))) {
        faults.add("an arrow runs through " + name(text));
      }
    }
    for (Box box : boxes) {
      Rect reach = box.bounds().grown(TOLERANCE);
      boolean endsHere =
          reach.contains(arrow.points().getFirst()) || reach.contains(arrow.points().getLast());
      if (!endsHere && arrow.crosses(box.bounds().grown(-TOLERANCE))) {
        faults.add("an arrow runs through " + name(box));
      }
    }
  }

  private static boolean straddles(Rect inner, Rect outer) {
    return inner.overlaps(outer)
        && !outer.contains(inner)
        && !inner.grown(2 * TOLERANCE).contains(outer);
  }

  private static boolean isSeen(Box box) {
    return box.fill() != Box.Fill.NONE || box.stroke() != Stroke.NONE;
  }

  private static Rect ink(Text text) {
    double size = text.caption().style().size();
    return new Rect(text.x(), text.y() - size / 2, text.caption().width(), size).grown(-TOLERANCE);
  }

  private static <T extends Shape> Stream<T> shapes(Diagram diagram, Class<T> kind) {
    return diagram.shapes().stream().filter(kind::isInstance).map(kind::cast);
  }

  private static String name(Text text) {
    return "'" + text.caption().text() + "'";
  }

  private static String name(Box box) {
    return "the box " + box.captions().stream().map(Caption::text).toList() + " at " + box.bounds();
  }
}
