package dev.traitscope.app.diagram;

/** A place in a diagram, in pixels; y grows downwards. */
public record Point(double x, double y) {
  public Point moved(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point at a distance from this one, on the way to another. */
  public Point towards(Point other, double distance) {
    double length = distanceTo(other);
    if (length == 0) {
      return this;
    }
    return moved((other.x - x) * distance / length, (other.y - y) * distance / length);
  }
}
