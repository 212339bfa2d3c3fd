package dev.traitscope.engine.hir;

/** A constant expression without a name. It cannot mention generic parameters. */
public final class AnonConstDef extends Def {
  /**
   * Where it stands, which decides its type. The length of {@code [x; n]} is a {@code
   * REPEAT_COUNT}; a discriminant's parent is its variant.
   */
  public enum Role {
    ARRAY_LENGTH,
    REPEAT_COUNT,
    DISCRIMINANT,
    GENERIC_ARGUMENT
  }

  private final Role role;

  public AnonConstDef(Header header, Role role) {
    super(header);
    this.role = role;
  }

  public Role role() {
    return role;
  }

  @Override
  public boolean hasBody() {
    return true;
  }

  @Override
  public String kindName() {
    return "constant expression";
  }
}
