package dev.traitscope.engine.machine.memory;

/** Tells whether bytes that are not all initialised still hold a whole value of one type. */
public interface WholeValue {
  boolean isIn(Bytes bytes);
}
