package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.CrateOptions;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.DiskSources;
import dev.traitscope.engine.project.manifest.CargoTarget;
import dev.traitscope.engine.project.manifest.Manifest;
import dev.traitscope.engine.project.manifest.Workspace;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one call of Cargo is asked to build.
 *
 * @param packages the selected ones, among which features are unified
 * @param roots targets of those packages
 */
public record BuildRequest(
    Workspace workspace, List<Manifest> packages, List<Unit> roots, Selection.Features features) {

  /**
   * The options that make {@code cargo check} select the same, when it is started in {@link
   * Workspace#folder()}. It may build more than the roots, never less.
   */
  public List<String> cargoArguments() {
    Set<String> arguments = new LinkedHashSet<>();
    packages.forEach(manifest -> arguments.add("--package=" + manifest.name()));
    roots.forEach(root -> arguments.add(optionFor(root)));
    features.named().forEach(feature -> arguments.add("--features=" + feature));
    if (features.all()) {
      arguments.add("--all-features");
    }
    if (!features.defaults()) {
      arguments.add("--no-default-features");
    }
    return List.copyOf(arguments);
  }

  /** Cargo refuses a named target whose features are off, and skips it among all of its kind. */
  private static String optionFor(Unit root) {
    CargoTarget target = root.target();
    return switch (target.kind()) {
      case LIB -> root.test() ? "--tests" : "--lib";
      case BIN -> root.test() ? "--tests" : "--bins";
      case EXAMPLE, TEST, BENCH ->
          target.requiredFeatures().isEmpty()
              ? "--" + target.kind().key() + "=" + target.name()
              : "--" + target.kind().plural();
    };
  }

  /**
   * A crate's options, as far as the manifests and Cargo's configuration tell them.
   *
   * @param own whether the package is reached by a path, and not from a registry or git
   */
  public CrateOptions options(Unit unit, Set<String> enabled, boolean own) {
    return new CrateOptions(
        Set.copyOf(enabled),
        Set.of(),
        CrateOptions.Profile.DEV,
        workspace.disk().exists(unit.manifest().inFolder("build.rs"))
            ? CrateOptions.Script.NOT_RUN
            : CrateOptions.Script.NONE,
        own);
  }

  /**
   * Reads a crate from the disk and the unsaved text, with the variables that Cargo would set.
   *
   * @param scriptEnv further variables for {@code env!}, from a build script
   * @throws UnreadableInput if its root cannot be read
   */
  public CrateSource crate(
      Unit unit,
      CrateOptions options,
      List<CrateSource.Dependency> dependencies,
      Map<String, String> scriptEnv) {
    CargoTarget target = unit.target();
    Map<String, String> env = unit.manifest().environment();
    env.put("CARGO_CRATE_NAME", target.crateName());
    env.putAll(scriptEnv);
    DiskSources files =
        new DiskSources(workspace.disk(), target.edition(), target.root(), target.root());
    return new CrateSource(
        target.crateName(),
        target.kind() == CargoTarget.Kind.LIB ? CrateSource.Kind.LIBRARY : CrateSource.Kind.BINARY,
        files.root(),
        options,
        List.copyOf(dependencies),
        Map.copyOf(env),
        files);
  }
}
