/** Which version of which package meets each requirement, and with which features. */
@NullMarked
package dev.traitscope.engine.project.graph;

import org.jspecify.annotations.NullMarked;
