package dev.traitscope.engine.project.manifest;

/** One entry of a feature's list: something that the feature switches on. */
public sealed interface FeatureValue {
  /** Another feature of the package. */
  record Own(String feature) implements FeatureValue {}

  /** {@code dep:key}: an optional dependency. */
  record Dependency(String key) implements FeatureValue {}

  /** {@code key/feature}; or {@code key?/feature}, which does not switch the dependency on. */
  record Forwarded(String key, String feature, boolean weak) implements FeatureValue {}

  static FeatureValue parse(String text) {
    int slash = text.indexOf('/');
    if (slash >= 0) {
      boolean weak = text.startsWith("?", slash - 1);
      return new Forwarded(
          text.substring(0, weak ? slash - 1 : slash), text.substring(slash + 1), weak);
    }
    return text.startsWith("dep:")
        ? new Dependency(text.substring("dep:".length()))
        : new Own(text);
  }
}
