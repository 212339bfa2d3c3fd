package dev.traitscope.engine.hir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The associated items of a trait or impl, found when first needed. */
final class Members {
  private final Def owner;
  private @Nullable List<Def> all;
  private @Nullable Map<String, Def> values;

  Members(Def owner) {
    this.owner = owner;
  }

  List<Def> all() {
    if (all == null) {
      all = owner.crate().lowering().members(owner);
    }
    return all;
  }

  @Nullable Def value(String name) {
    if (values == null) {
      Map<String, Def> byName = new HashMap<>();
      for (Def item : all()) {
        if (!(item instanceof TypeAliasDef)) {
          byName.putIfAbsent(item.name(), item);
        }
      }
      values = byName;
    }
    return values.get(name);
  }

  @Nullable TypeAliasDef type(String name) {
    for (Def item : all()) {
      if (item instanceof TypeAliasDef alias && alias.name().equals(name)) {
        return alias;
      }
    }
    return null;
  }
}
