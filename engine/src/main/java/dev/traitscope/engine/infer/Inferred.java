package dev.traitscope.engine.infer;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.OpaqueDef;
import dev.traitscope.engine.thir.ThirBody;
import dev.traitscope.engine.types.Ty;
import java.util.List;
import java.util.Map;

/** All that one run of inference gives: a body with its closures. */
record Inferred(
    Map<Def, ThirBody> bodies, Map<OpaqueDef, Ty> hiddenTypes, List<MethodLookup> lookups) {}
