package dev.traitscope.engine.hir;

import java.util.List;

/** The traits whose items can be named without the trait at some place. */
public interface TraitScope {
  /** Each once, innermost first. Bounds of generic parameters are not counted. */
  List<TraitDef> traits();

  /** False if an unknown import or macro may have brought in more. */
  boolean isComplete();
}
