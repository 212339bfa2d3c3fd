package dev.traitscope.engine.expand;

import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.source.Expansion;
import dev.traitscope.engine.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The hygiene of a token that a macro wrote. Two variables are the same only if their marks are.
 */
public final class Mark implements Expansion {
  private final String name;
  private final Span callSite;
  private final @Nullable MacroRules definition;
  private final @Nullable Expansion outer;
  private final @Nullable Edition edition;

  Mark(String name, Span callSite, @Nullable MacroRules definition, @Nullable Expansion outer) {
    this.name = name;
    this.callSite = callSite;
    this.definition = definition;
    this.outer = outer == null ? null : outer.hygiene();
    this.edition = outer == null ? null : outer.edition();
  }

  static Mark builtin(String name, Span callSite) {
    return new Mark(name, callSite, null, null);
  }

  /**
   * Whether a built-in macro or derive wrote this, so that it names only std and its own variables.
   */
  public static boolean isBuiltin(Span span) {
    return span.hygiene() instanceof Mark mark && mark.definition == null;
  }

  /** The hygiene that a token has when seen from outside the definition of {@code macro}. */
  public static @Nullable Expansion outside(@Nullable Expansion hygiene, MacroRules macro) {
    return hygiene instanceof Mark mark && mark.definition == macro ? mark.outer : hygiene;
  }

  /** Whether the token stands in a macro exported with {@code local_inner_macros}. */
  public static boolean wantsLocalMacros(Span span) {
    return span.hygiene() instanceof Mark mark
        && mark.definition != null
        && mark.definition.hasLocalInnerMacros();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Span callSite() {
    return callSite;
  }

  @Override
  public @Nullable Edition edition() {
    return edition;
  }
}
