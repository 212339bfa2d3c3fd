package dev.traitscope.app.diagram;

import java.util.ArrayList;
import java.util.List;

/** Builds a diagram from the top down, keeping the place where the next thing goes. */
public final class Page {
  private static final double LEADING = 3;

  private final List<Shape> shapes = new ArrayList<>();
  private final double width;
  private double y = Diagram.MARGIN;

  public Page(double width) {
    this.width = width;
  }

  public double left() {
    return Diagram.MARGIN;
  }

  public double right() {
    return width - Diagram.MARGIN;
  }

  public double contentWidth() {
    return right() - left();
  }

  /** The top of the free space. */
  public double y() {
    return y;
  }

  public void skip(double distance) {
    y += distance;
  }

  /** Adds a shape where it stands, and leaves {@link #y} as it is. */
  public void add(Shape shape) {
    shapes.add(shape);
  }

  /** Adds a text across the page, wrapped, and moves below it. */
  public void paragraph(Caption caption) {
    paragraph(left(), contentWidth(), caption);
  }

  /** Adds a text in a column, wrapped, and moves below it. */
  public void paragraph(double x, double columnWidth, Caption caption) {
    for (String line : caption.style().wrap(caption.text(), columnWidth)) {
      add(Text.at(x, y + caption.height() / 2, new Caption(line, caption.style(), caption.role())));
      y += caption.height() + LEADING;
    }
  }

  /** The height that {@link #paragraph} takes. */
  public static double heightOf(Caption caption, double columnWidth) {
    return caption.style().wrap(caption.text(), columnWidth).size() * (caption.height() + LEADING);
  }

  /** Adds a hairline across the page, with room above and below. */
  public void rule() {
    y += 14;
    add(Arrow.rule(new Point(left(), y), new Point(right(), y)));
    y += 16;
  }

  public Diagram toDiagram() {
    return Diagram.of(shapes);
  }
}
