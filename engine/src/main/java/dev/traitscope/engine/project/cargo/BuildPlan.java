package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.project.manifest.CargoTarget;
import dev.traitscope.engine.project.manifest.Manifest;
import dev.traitscope.engine.project.manifest.Requirement;
import dev.traitscope.engine.project.manifest.Workspace;
import dev.traitscope.engine.source.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The packages that one target needs, each with all the features that anything asks of it. */
final class BuildPlan {
  private static final int MAX_PACKAGES = 2000;

  private final BuildRequest request;
  private final Registry registry;
  private final Map<Manifest, Node> units = new HashMap<>();

  private BuildPlan(BuildRequest request) {
    Workspace workspace = request.workspace();
    this.request = request;
    this.registry = new Registry(workspace, workspace.root(), workspace.cargoHome());
  }

  static Map<Unit, CrateSource> plan(BuildRequest request) {
    BuildPlan plan = new BuildPlan(request);
    Map<Unit, CrateSource> crates = new HashMap<>();
    request.roots().forEach(root -> crates.put(root, plan.load(root.manifest(), root.target())));
    return crates;
  }

  private CrateSource load(Manifest manifest, CargoTarget target) {
    Node unit = unitOf(manifest);
    unit.enable("default");
    request.features().named().forEach(unit::enable);
    List<Link> links = new ArrayList<>();
    List<Requirement> forDevelopment = manifest.requirements("dev-dependencies");
    if (target.kind() == CargoTarget.Kind.EXAMPLE) {
      forDevelopment.forEach(requirement -> links.add(link(requirement)));
    }
    if (target.kind() != CargoTarget.Kind.LIB && manifest.library().isPresent()) {
      Optional<Path> folder = Optional.of(manifest.folder());
      links.add(
          link(
              new Requirement(
                  manifest.name(), manifest.name(), "*", folder, false, true, List.of())));
    }
    links.addAll(unit.links.values());
    // A test in this crate may name one. Where a name is linked twice, the first link counts.
    for (Requirement requirement : forDevelopment) {
      links.add(new Link(requirement, null, "dev-dependencies are loaded only for examples"));
    }
    return unit.crate(target, links);
  }

  /** A requirement and the package that meets it, or else why none does. */
  private record Link(
      Requirement requirement,
      @Nullable Node unit,
      Function<String, CrateSource.Unavailable> absence) {
    Link(Requirement requirement, @Nullable Node unit, String problem) {
      this(requirement, unit, name -> new CrateSource.Unavailable(name, problem));
    }
  }

  private Link link(Requirement requirement) {
    Cancellation.poll();
    try {
      Optional<Manifest> found = registry.find(requirement);
      if (found.isEmpty()) {
        return new Link(
            requirement,
            null,
            name ->
                CrateSource.Unavailable.notFetched(
                    name, "its source is neither vendored nor in Cargo's cache"));
      }
      if (found.get().isProcMacro()) {
        return new Link(requirement, null, CrateSource.Unavailable::untrustedMacros);
      }
      Node unit = unitOf(found.get());
      requirement.features().forEach(unit::enable);
      if (requirement.defaultFeatures()) {
        unit.enable("default");
      }
      return new Link(requirement, unit, "");
    } catch (UnreadableInput unreadable) {
      return new Link(requirement, null, unreadable.reason());
    }
  }

  private Node unitOf(Manifest manifest) {
    Node known = units.get(manifest);
    if (known != null) {
      return known;
    }
    if (units.size() >= MAX_PACKAGES) {
      throw new UnreadableInput("the project has more than " + MAX_PACKAGES + " packages");
    }
    Node unit = new Node(manifest);
    units.put(manifest, unit);
    unit.requirements.stream()
        .filter(requirement -> !requirement.optional())
        .forEach(unit::activate);
    return unit;
  }

  /** One package of the plan. */
  private final class Node {
    final Manifest manifest;
    final List<Requirement> requirements;
    final Map<String, List<String>> declaredFeatures;
    final Set<String> features = new TreeSet<>();
    final Map<Requirement, Link> links = new LinkedHashMap<>();

    /** The features asked of each dependency, which hold whenever that dependency is used. */
    final Map<String, Set<String>> forwarded = new HashMap<>();

    final Set<Requirement> activated = new HashSet<>();
    @Nullable CrateSource library;
    boolean loading;

    Node(Manifest manifest) {
      this.manifest = manifest;
      this.requirements = manifest.requirements("dependencies");
      this.declaredFeatures = manifest.features();
    }

    /** Takes {@code feature}, {@code dep:name}, {@code name/feature} or {@code name?/feature}. */
    void enable(String entry) {
      int slash = entry.indexOf('/');
      if (entry.startsWith("dep:")) {
        named(entry.substring("dep:".length())).forEach(this::activate);
      } else if (slash >= 0) {
        forward(entry.substring(0, slash), entry.substring(slash + 1));
      } else if (declaredFeatures.containsKey(entry)) {
        if (features.add(entry)) {
          declaredFeatures.get(entry).forEach(this::enable);
        }
      } else if (isImplicitFeature(entry)) {
        features.add(entry);
        named(entry).forEach(this::activate);
      }
    }

    private void forward(String dependency, String feature) {
      String key = dependency.replace("?", "");
      forwarded.computeIfAbsent(key, _ -> new TreeSet<>()).add(feature);
      if (!dependency.endsWith("?")) {
        if (named(key).anyMatch(Requirement::optional)) {
          enable(key);
        }
        named(key).forEach(this::activate);
      }
      named(key).forEach(this::passOnFeatures);
    }

    /** An optional dependency is a feature too, unless some feature names it with {@code dep:}. */
    private boolean isImplicitFeature(String name) {
      return named(name).anyMatch(Requirement::optional)
          && declaredFeatures.values().stream()
              .noneMatch(entries -> entries.contains("dep:" + name));
    }

    private Stream<Requirement> named(String key) {
      return requirements.stream().filter(requirement -> requirement.key().equals(key));
    }

    void activate(Requirement requirement) {
      if (activated.add(requirement)) {
        links.put(requirement, link(requirement));
        passOnFeatures(requirement);
      }
    }

    private void passOnFeatures(Requirement requirement) {
      Link link = links.get(requirement);
      if (link != null && link.unit() != null) {
        List.copyOf(forwarded.getOrDefault(requirement.key(), Set.of()))
            .forEach(link.unit()::enable);
      }
    }

    CrateSource library() {
      if (library == null) {
        if (loading) {
          throw new UnreadableInput("package `" + manifest.name() + "` depends on itself");
        }
        CargoTarget target =
            manifest
                .library()
                .orElseThrow(
                    () -> new UnreadableInput("package `" + manifest.name() + "` has no library"));
        loading = true;
        try {
          library = crate(target, links.values());
        } finally {
          loading = false;
        }
      }
      return library;
    }

    CrateSource crate(CargoTarget target, Collection<Link> used) {
      Map<String, CrateSource.Dependency> dependencies = new LinkedHashMap<>();
      for (Link link : used) {
        CrateSource.Dependency dependency = dependency(link);
        dependencies.putIfAbsent(dependency.name(), dependency);
      }
      if (manifest.isProcMacro()) {
        dependencies.put(
            "proc_macro", new CrateSource.Unavailable("proc_macro", "it is not modelled"));
      }
      Unit unit = new Unit(manifest, target, false);
      return request.crate(
          unit,
          request.options(unit, features, registry.isOwn(manifest)),
          List.copyOf(dependencies.values()),
          Map.of());
    }
  }

  private static CrateSource.Dependency dependency(Link link) {
    String name = link.requirement().key().replace('-', '_');
    if (link.unit() == null) {
      return link.absence().apply(name);
    }
    try {
      CrateSource library = link.unit().library();
      return new CrateSource.Available(
          link.requirement().isRenamed() ? name : library.name(), library);
    } catch (UnreadableInput unreadable) {
      return new CrateSource.Unavailable(name, unreadable.reason());
    }
  }
}
