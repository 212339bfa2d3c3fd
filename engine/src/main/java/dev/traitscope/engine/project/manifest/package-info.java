/** What Cargo's files say: manifests, workspaces and configuration. */
@NullMarked
package dev.traitscope.engine.project.manifest;

import org.jspecify.annotations.NullMarked;
