/**
 * The user's choice to let a project's build scripts and macros run, and the builds that follow.
 */
@NullMarked
package dev.traitscope.app.trust;

import org.jspecify.annotations.NullMarked;
