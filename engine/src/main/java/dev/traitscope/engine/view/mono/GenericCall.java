package dev.traitscope.engine.view.mono;

import dev.traitscope.engine.hir.ClosureDef;
import dev.traitscope.engine.hir.Crate;
import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.FnDef;
import dev.traitscope.engine.hir.TraitDef;
import dev.traitscope.engine.infer.Infer;
import dev.traitscope.engine.layout.Layouts;
import dev.traitscope.engine.mono.Instance;
import dev.traitscope.engine.mono.Instances;
import dev.traitscope.engine.solve.Traits;
import dev.traitscope.engine.source.Span;
import dev.traitscope.engine.thir.ThirExpr;
import dev.traitscope.engine.thir.ThirWalk;
import dev.traitscope.engine.types.Args;
import dev.traitscope.engine.types.Signatures;
import dev.traitscope.engine.types.Ty;
import dev.traitscope.engine.view.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call of one of the user's generic functions.
 *
 * @param item the {@link MonoItem#id()} of the callee
 * @param arguments what inference chose, such as {@code S = Tile}
 * @param copy the instance that is reached; empty if that depends on the caller's own arguments
 */
public record GenericCall(
    Location place, String item, String arguments, boolean passesDyn, Optional<String> copy) {

}
