/** The command line: text for people, JSON for programs. */
@NullMarked
package dev.traitscope.app.cli;

import org.jspecify.annotations.NullMarked;
