package dev.traitscope.engine.infer;

import dev.traitscope.engine.types.Ty;
import java.util.List;

/** The candidate that won, and the steps that turn the receiver into its {@code self}. */
record Pick(MethodCandidate candidate, List<Adjustment> adjustments, Ty selfTy) {}
