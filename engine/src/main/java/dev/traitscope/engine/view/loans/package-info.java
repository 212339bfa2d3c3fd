/** What the editor shows of ownership: the span of a loan, and a signature's elided lifetimes. */
@NullMarked
package dev.traitscope.engine.view.loans;

import org.jspecify.annotations.NullMarked;
