package dev.traitscope.engine.resolve;

import dev.traitscope.engine.expand.Macro;
import org.jspecify.annotations.Nullable;

/** The {@code macro_rules!} that are in scope by standing earlier in the text, latest first. */
final class MacroScope {
  private final String name;
  private final @Nullable Macro macro;
  private @Nullable MacroScope earlier;

  private MacroScope(String name, @Nullable Macro macro, @Nullable MacroScope earlier) {
    this.name = name;
    this.macro = macro;
    this.earlier = earlier;
  }

  static MacroScope empty() {
    return new MacroScope("", null, null);
  }

  MacroScope with(String macroName, Macro definition) {
    return new MacroScope(macroName, definition, this);
  }

  /** Keeps room for what a call that cannot be expanded yet will define. */
  MacroScope withGap() {
    return new MacroScope("", null, this);
  }

  void fillGap(MacroScope afterCall) {
    earlier = afterCall;
  }

  @Nullable Macro find(String wanted) {
    for (MacroScope scope = this; scope != null; scope = scope.earlier) {
      if (scope.name.equals(wanted)) {
        return scope.macro;
      }
    }
    return null;
  }
}
