/**
 * What the Step panel shows: a recorded run, with a sentence and a picture of memory for each step.
 */
@NullMarked
package dev.traitscope.engine.view.step;

import org.jspecify.annotations.NullMarked;
