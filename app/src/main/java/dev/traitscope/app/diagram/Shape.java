package dev.traitscope.app.diagram;

/** One element of a diagram. */
public sealed interface Shape permits Box, Text, Arrow {
  Rect bounds();

  Link link();

  Shape moved(double dx, double dy);

  /** Whether the pointer at this point is on the shape. */
  default boolean isAt(Point point) {
    return bounds().contains(point);
  }
}
