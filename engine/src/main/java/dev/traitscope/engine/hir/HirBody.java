package dev.traitscope.engine.hir;

import java.util.List;

/** The code of a function or constant, with a pattern for each input of its signature. */
public record HirBody(Def owner, List<HirPat> params, HirExpr value, boolean hasErrors) {}
