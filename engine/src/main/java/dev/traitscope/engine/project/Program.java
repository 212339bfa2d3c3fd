package dev.traitscope.engine.project;

import dev.traitscope.engine.source.Diagnostic;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The crates that are checked together, such as a package's library and its binaries. Where they
 * share a dependency, they hold the same instance of it.
 */
public final class Program {
  private final List<CrateSource> roots;
  private final List<Diagnostic> faults;
  private final Supplier<Program> planTests;
  private volatile @Nullable Program tests;

  /** Crates whose tests need no further dependencies. */
  public Program(List<CrateSource> roots) {
    this(roots, List.of(), () -> new Program(roots.stream().map(CrateSource::asTest).toList()));
  }

  /** {@code planTests} is called when the tests are first asked for. */
  public Program(List<CrateSource> roots, List<Diagnostic> faults, Supplier<Program> planTests) {
    this.faults = faults;
    this.roots = List.copyOf(roots);
    this.planTests = planTests;
  }

  public static Program of(CrateSource only) {
    return new Program(List.of(only));
  }

  /** Never empty. */
  public List<CrateSource> roots() {
    return roots;
  }

  /** The errors in its manifests, for which Cargo would build nothing. */
  public List<Diagnostic> faults() {
    return faults;
  }

  /** The first root: the one that runs, and in which typed names resolve. */
  public CrateSource main() {
    return roots.getFirst();
  }

  /** Only what a run of the main crate needs. */
  public Program mainOnly() {
    return new Program(List.of(main()), faults, this::withTests);
  }

  /** The same crates under {@code cfg(test)}, with their dev-dependencies. */
  public Program withTests() {
    Program planned = tests;
    if (planned == null) {
      planned = planTests.get();
      tests = planned;
    }
    return planned;
  }

  /** The same program with other text in one of the user's files. */
  public Program withText(String file, String text) {
    IdentityHashMap<CrateSource, CrateSource> done = new IdentityHashMap<>();
    return new Program(
        roots.stream().map(root -> withText(root, file, text, done)).toList(),
        faults,
        () -> withTests().withText(file, text));
  }

  private static CrateSource withText(
      CrateSource crate, String file, String text, IdentityHashMap<CrateSource, CrateSource> done) {
    CrateSource changed = done.get(crate);
    if (changed == null) {
      List<CrateSource.Dependency> dependencies = new ArrayList<>();
      for (CrateSource.Dependency dependency : crate.dependencies()) {
        dependencies.add(
            dependency instanceof CrateSource.Available(String name, CrateSource source)
                ? new CrateSource.Available(name, withText(source, file, text, done))
                : dependency);
      }
      changed =
          (crate.options().own() ? crate.withText(file, text) : crate)
              .withDependencies(dependencies);
      done.put(crate, changed);
    }
    return changed;
  }
}
