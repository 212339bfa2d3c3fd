package dev.traitscope.engine.expand;

/** Something that {@code name!(..)} can call. */
public sealed interface Macro permits MacroRules, BuiltinMacro, ProceduralMacro {}
