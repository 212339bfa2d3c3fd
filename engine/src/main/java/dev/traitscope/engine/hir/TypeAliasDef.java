package dev.traitscope.engine.hir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type alias, or an associated type of a trait or impl. */
public final class TypeAliasDef extends Def {
  public TypeAliasDef(Header header) {
    super(header);
  }

  /** The type after {@code =}; null in a trait that gives none. */
  public @Nullable HirType type() {
    return lowered().type();
  }

  /** The bounds after the colon. */
  public List<HirBound> bounds() {
    return lowered().bounds();
  }

  @Override
  public HirGenerics generics() {
    return lowered().generics();
  }

  @Override
  public String kindName() {
    return isAssociated() ? "associated type" : "type alias";
  }
}
