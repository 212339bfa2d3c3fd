package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.manifest.CargoTarget;
import dev.traitscope.engine.project.manifest.Manifest;

/**
 * One crate for rustc to build: a package's target, as it is or under {@code cfg(test)}.
 *
 * @param test whether it is built as a test, and so also sees the dev-dependencies
 */
public record Unit(Manifest manifest, CargoTarget target, boolean test) {
  boolean needsDevDependencies() {
    return test || target.kind() == CargoTarget.Kind.EXAMPLE;
  }
}
