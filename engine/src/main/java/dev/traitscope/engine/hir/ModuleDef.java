package dev.traitscope.engine.hir;

/** A module, or a crate's root, which has the crate's name. */
public final class ModuleDef extends Def {
  public ModuleDef(Header header) {
    super(header);
  }

  /** Whether this is {@code other} or one of its descendants. */
  public boolean isInside(ModuleDef other) {
    for (Def def = this; def != null; def = def.parent()) {
      if (def == other) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String kindName() {
    return parent() == null ? "crate" : "module";
  }
}
