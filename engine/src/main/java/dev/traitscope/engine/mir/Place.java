package dev.traitscope.engine.mir;

import dev.traitscope.engine.types.Ty;
import java.util.ArrayList;
import java.util.List;

/** A local, and a path from it. */
public record Place(int local, Ty localTy, List<Projection> projections) {

  public static Place of(int local, Ty ty) {
    return new Place(local, ty, List.of());
  }

  public Ty ty() {
    return tyAfter(projections.size());
  }

  /** The type after the first {@code count} projections. */
  public Ty tyAfter(int count) {
    return count == 0 ? localTy : projections.get(count - 1).ty();
  }

  public boolean isLocal() {
    return projections.isEmpty();
  }

  public Place project(Projection projection) {
    List<Projection> longer = new ArrayList<>(projections.size() + 1);
    longer.addAll(projections);
    longer.add(projection);
    return new Place(local, localTy, longer);
  }

  public Place field(int index, Ty fieldTy) {
    return project(new Projection.Field(index, fieldTy));
  }

  /** What this reference, raw pointer or box points at. */
  public Place deref() {
    Ty pointee =
        switch (ty()) {
          case Ty.Ref ref -> ref.pointee();
          case Ty.RawPtr pointer -> pointer.pointee();
          case Ty.Adt box -> box.args().type(0);
          default -> throw new IllegalStateException("dereference of " + ty().show());
        };
    return project(new Projection.Deref(pointee));
  }

  /** This place with only its first {@code count} projections. */
  public Place prefix(int count) {
    return new Place(local, localTy, projections.subList(0, count));
  }

  /** Whether the path goes through a pointer. */
  public boolean isIndirect() {
    return projections.stream().anyMatch(Projection.Deref.class::isInstance);
  }

  public boolean startsWith(Place other) {
    if (local != other.local || projections.size() < other.projections.size()) {
      return false;
    }
    for (int index = 0; index < other.projections.size(); index++) {
      if (!projections.get(index).sameStep(other.projections.get(index))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return MirPrinter.print(this);
  }
}
