package dev.traitscope.engine.thir;

/** The identity of a loop or labelled block, which {@code break} and {@code continue} name. */
public final class JumpTarget {}
