package dev.traitscope.engine.project.trusted;

import dev.traitscope.engine.project.CrateOptions;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.source.Doubt;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What trusting a project would run, as far as its manifests tell. Crates are listed by name, the
 * user's own first.
 *
 * @param missing dependencies that are not on this computer, and may hold either kind of code
 */
public record HostCode(List<String> scripts, List<String> macros, List<String> missing) {

  /** For crates that were planned without trust. */
  public static HostCode of(Collection<CrateSource> roots) {
    Set<String> scripts = new LinkedHashSet<>();
    Set<String> macros = new LinkedHashSet<>();
    Set<String> missing = new LinkedHashSet<>();
    Set<CrateSource> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<CrateSource> open = new ArrayDeque<>(roots);
    while (open.poll() instanceof CrateSource crate) {
      if (!seen.add(crate)) {
        continue;
      }
      if (crate.options().script() == CrateOptions.Script.NOT_RUN) {
        scripts.add(crate.env().getOrDefault("CARGO_PKG_NAME", crate.name()));
      }
      for (CrateSource.Dependency dependency : crate.dependencies()) {
        if (dependency instanceof CrateSource.Available available) {
          open.add(available.source());
        } else if (dependency instanceof CrateSource.Unavailable unknown) {
          if (unknown.macrosOnly()) {
            macros.add(unknown.name());
          } else if (unknown.obstacle().remedy() == Doubt.Remedy.FETCH) {
            missing.add(unknown.name());
          }
        }
      }
    }
    return new HostCode(List.copyOf(scripts), List.copyOf(macros), List.copyOf(missing));
  }

  public HostCode and(HostCode other) {
    return new HostCode(
        union(scripts, other.scripts), union(macros, other.macros), union(missing, other.missing));
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  public boolean isEmpty() {
    return scripts.isEmpty() && macros.isEmpty() && missing.isEmpty();
  }
}
