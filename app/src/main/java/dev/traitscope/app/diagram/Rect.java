package dev.traitscope.app.diagram;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
  public static Rect between(Point first, Point second) {
    return new Rect(
        Math.min(first.x(), second.x()), Math.min(first.y(), second.y()),
        Math.abs(first.x() - second.x()), Math.abs(first.y() - second.y()));
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centerX() {
    return x + width / 2;
  }

  public double centerY() {
    return y + height / 2;
  }

  public Point leftMiddle() {
    return new Point(x, centerY());
  }

  public Point rightMiddle() {
    return new Point(right(), centerY());
  }

  public Point topMiddle() {
    return new Point(centerX(), y);
  }

  public Point bottomMiddle() {
    return new Point(centerX(), bottom());
  }

  public Rect moved(double dx, double dy) {
    return new Rect(x + dx, y + dy, width, height);
  }

  /** Larger by a margin on every side; smaller, if the margin is negative. */
  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Rect union(Rect other) {
    return between(
        new Point(Math.min(x, other.x), Math.min(y, other.y)),
        new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
  }

  public boolean contains(Point point) {
    return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
  }

  public boolean contains(Rect other) {
    return x <= other.x && y <= other.y && other.right() <= right() && other.bottom() <= bottom();
  }

  /** Whether the two share more than an edge. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
}
