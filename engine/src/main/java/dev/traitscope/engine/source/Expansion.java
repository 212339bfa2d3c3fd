package dev.traitscope.engine.source;

/** One use of a macro or derive. The tokens that the macro itself wrote carry it in their spans. */
public interface Expansion {
  /** The macro's name, such as {@code println}, or the derived trait's. */
  String name();

  /** Where the macro was used. */
  Span callSite();
}
