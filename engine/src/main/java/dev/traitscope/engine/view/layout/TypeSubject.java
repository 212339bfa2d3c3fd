package dev.traitscope.engine.view.layout;

import dev.traitscope.engine.view.Caret;

/** A type that the user asks about. It is found anew in each version of the program. */
public sealed interface TypeSubject {
  /** What to call it. */
  String label();

  /** Rust text, resolved as if written in the crate root. */
  record Written(String label) implements TypeSubject {}

  /** One of the program's own types, which may be out of the crate root's reach. */
  record Listed(String label, String fullName) implements TypeSubject {}

  /** The type, variable or expression at a caret. */
  record At(String label, Caret caret) implements TypeSubject {}
}
