package dev.traitscope.engine.project;

import java.util.List;

/**
 * The crates that are checked together, such as a package's library and its binaries. Where they
 * share a dependency, they hold the same instance of it.
 *
 * @param roots never empty; the first is the one that runs, and in which typed names resolve
 */
public record Program(List<CrateSource> roots) {
  public static Program of(CrateSource only) {
    return new Program(List.of(only));
  }

  public CrateSource main() {
    return roots.getFirst();
  }
}
