/** Comparisons with the installed rustc. They run only under the {@code rustc} Maven profile. */
package dev.traitscope.engine.agreement;
