package dev.traitscope.engine.mir.flow;

import dev.traitscope.engine.mir.Place;
import dev.traitscope.engine.mir.Projection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place whose being initialised is tracked on its own. Its descendants' numbers follow its own.
 */
public final class MovePath {
  private final Place place;
  private final @Nullable MovePath parent;
  private final List<MovePath> children = new ArrayList<>(0);
  private int first;
  private int end;

  MovePath(Place place, @Nullable MovePath parent) {
    this.place = place;
    this.parent = parent;
  }

  public Place place() {
    return place;
  }

  public @Nullable MovePath parent() {
    return parent;
  }

  public List<MovePath> children() {
    return children;
  }

  /** Its own number. */
  public int first() {
    return first;
  }

  /** One more than the number of its last descendant. */
  public int end() {
    return end;
  }

  public boolean contains(MovePath other) {
    return first <= other.first && other.first < end;
  }

  public @Nullable MovePath child(Projection step) {
    for (MovePath child : children) {
      if (child.place.projections().getLast().sameStep(step)) {
        return child;
      }
    }
    return null;
  }

  MovePath childOrNew(Projection step) {
    MovePath child = child(step);
    if (child == null) {
      child = new MovePath(place.project(step), this);
      children.add(child);
    }
    return child;
  }

  void number(List<MovePath> all) {
    first = all.size();
    all.add(this);
    children.forEach(child -> child.number(all));
    end = all.size();
  }
}
