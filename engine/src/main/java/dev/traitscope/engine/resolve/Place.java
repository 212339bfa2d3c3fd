package dev.traitscope.engine.resolve;

import dev.traitscope.engine.hir.Def;

/** The surroundings of a piece of syntax. {@code depth} counts the macro calls that led to it. */
record Place(
    Def parent, NameTable table, Scope scope, MacroScope macros, ModuleFolder folder, int depth) {
  Place with(MacroScope newMacros) {
    return new Place(parent, table, scope, newMacros, folder, depth);
  }

  Place with(Scope newScope) {
    return new Place(parent, table, newScope, macros, folder, depth);
  }

  Place inside(Def newParent) {
    return new Place(newParent, table, scope, macros, folder, depth);
  }

  Place inBlock(NameTable block) {
    return new Place(parent, block, new Scope.Items(block, scope), macros, folder, depth);
  }

  Place atDepth(int newDepth) {
    return new Place(parent, table, scope, macros, folder, newDepth);
  }

  CrateResolver resolver() {
    return table.resolver();
  }
}
