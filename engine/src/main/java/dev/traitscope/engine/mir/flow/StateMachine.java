package dev.traitscope.engine.mir.flow;

import dev.traitscope.engine.mir.CoroutineState;
import dev.traitscope.engine.mir.MirBody;

/** A coroutine as plain data and two functions. */
public record StateMachine(CoroutineState state, MirBody poll, MirBody drop) {}
