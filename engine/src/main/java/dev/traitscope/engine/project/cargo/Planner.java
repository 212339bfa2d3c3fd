package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.CrateSource;
import java.util.Map;

/** Finds the dependencies, features and options of the crates that are asked for. */
public interface Planner {
  /** Follows Cargo's rules on the files alone, and runs nothing. */
  Planner FROM_MANIFESTS = BuildPlan::plan;

  /**
   * The crate of each root of the request, but for those whose {@code required-features} are off.
   * Each crate of the graph must be one instance, also where a root is another's dependency.
   *
   * @throws UnreadableInput if Cargo would refuse the project
   */
  Map<Unit, CrateSource> plan(BuildRequest request);
}
