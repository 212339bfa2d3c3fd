package dev.traitscope.engine.resolve;

/** A name can mean one thing in each of these at once. */
enum Namespace {
  TYPE,
  VALUE,
  MACRO
}
