package dev.traitscope.engine.project.cargo;

import dev.traitscope.engine.project.manifest.CargoTarget;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user has asked for, as Cargo's command line would say it.
 *
 * @param packages members by name; none means what Cargo takes in the opened folder
 * @param targets none means the library and all binaries, or the target of the opened file
 */
public record Selection(List<String> packages, List<Targets> targets, Features features) {
  public static final Selection DEFAULT = new Selection(List.of(), List.of(), Features.DEFAULT);

  /** The target of a kind that has this name, or without a name all of that kind. */
  public record Targets(CargoTarget.Kind kind, Optional<String> name) {
    public static Targets all(CargoTarget.Kind kind) {
      return new Targets(kind, Optional.empty());
    }

    public static Targets named(CargoTarget.Kind kind, String name) {
      return new Targets(kind, Optional.of(name));
    }
  }

  /**
   * The features to switch on.
   *
   * @param named each is {@code feature} or {@code package/feature}
   */
  public record Features(List<String> named, boolean all, boolean defaults) {
    public static final Features DEFAULT = new Features(List.of(), false, true);

    Features with(List<String> more) {
      return new Features(
          Stream.concat(named.stream(), more.stream()).distinct().toList(), all, defaults);
    }
  }

  public Selection withFeatures(Features other) {
    return new Selection(packages, targets, other);
  }
}
