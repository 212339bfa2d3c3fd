package dev.traitscope.engine.source;

import org.jspecify.annotations.Nullable;

/** One use of a macro or derive. The tokens that the macro itself wrote carry it in their spans. */
public interface Expansion {
  /** The macro's name, such as {@code println}, or the derived trait's. */
  String name();

  /** Where the macro was used. */
  Span callSite();

  /** What stands for one of this expansion's spans in the text around the macro's use. */
  default Span callerOf(Span made) {
    return callSite();
  }

  /** Whether this is the use of an attribute macro. */
  default boolean isAttribute() {
    return false;
  }

  /** Whether this is the use of a procedural derive. */
  default boolean isProceduralDerive() {
    return false;
  }

  /** See {@link Span#hygiene()}. */
  default @Nullable Expansion hygiene() {
    return this;
  }

  /** The edition of the tokens, or null if it is that of the file that they lie in. */
  default @Nullable Edition edition() {
    return null;
  }
}
