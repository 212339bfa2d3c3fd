package dev.traitscope.engine.hir;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lifetime, type or const parameter. A lifetime's name starts with its apostrophe. */
public final class GenericParamDef extends Def {
  /** What it ranges over. */
  public enum Kind {
    LIFETIME,
    TYPE,
    CONST
  }

  /** Where it comes from. */
  public enum Origin {
    DECLARED,
    /** A trait's {@code Self}. */
    SELF,
    /** {@code impl Trait} in a parameter's type; it is named by that text. */
    IMPL_TRAIT,
    /**
     * A lifetime left out of a function's parameters or an impl's header; it is named {@code '_}.
     */
    ELIDED,
    /**
     * Bound by {@code for<..>}, or left out of a {@code fn(..)} or {@code Fn(..)}. It is listed by
     * that binder, not by its parent's generics.
     */
    HIGHER_RANKED
  }

  private final Kind kind;
  private final Origin origin;
  private @Nullable HirGenericArg defaultValue;
  private @Nullable HirType constType;

  public GenericParamDef(Header header, Kind kind, Origin origin) {
    super(header);
    this.kind = kind;
    this.origin = origin;
  }

  public Kind kind() {
    return kind;
  }

  public Origin origin() {
    return origin;
  }

  /** The item that it is written in. */
  public Def owner() {
    return Objects.requireNonNull(parent());
  }

  /** Its place in its owner's {@code generics().params()}; -1 if it is higher-ranked. */
  public int index() {
    return owner().generics().params().indexOf(this);
  }

  public @Nullable HirGenericArg defaultValue() {
    return defaultValue;
  }

  /** The type of a const parameter. */
  public HirType constType() {
    return Objects.requireNonNull(constType);
  }

  public void define(@Nullable HirGenericArg declaredDefault, @Nullable HirType declaredType) {
    defaultValue = declaredDefault;
    constType = declaredType;
  }

  @Override
  public String kindName() {
    return kind.name().toLowerCase(Locale.ROOT) + " parameter";
  }
}
