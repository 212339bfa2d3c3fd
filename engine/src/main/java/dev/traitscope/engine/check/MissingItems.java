package dev.traitscope.engine.check;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.hir.ImplDef;
import dev.traitscope.engine.source.Diagnostic;
import java.util.List;

/** The required items of its trait that an impl lacks. */
public record MissingItems(ImplDef impl, List<Def> items) implements Diagnostic.Detail {}
