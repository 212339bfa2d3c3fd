package dev.traitscope.engine.index;

import java.util.List;

/** The modules, often private ones, in which the real std defines its public types and traits. */
public final class StdHomes {
  private static final NameListing HOMES = NameListing.read("homes.txt");

  /** An item's public path below std, and its module as {@code type_name} spells it. */
  public record Home(String publicPath, String module) {}

  private StdHomes() {}

  /**
   * One entry for each public path that ends in this name. Of those for one item, the first is
   * right.
   */
  public static List<Home> named(String name) {
    return HOMES.names(name).stream()
        .map(entry -> entry.split("@"))
        .map(parts -> new Home(parts[0] + "::" + name, parts[1]))
        .toList();
  }
}
