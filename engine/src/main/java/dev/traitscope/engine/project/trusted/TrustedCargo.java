package dev.traitscope.engine.project.trusted;

import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.cargo.BuildRequest;
import dev.traitscope.engine.project.manifest.Manifest;
import dev.traitscope.engine.project.trusted.UnitGraph.Node;
import dev.traitscope.engine.project.trusted.UnitGraph.Role;
import dev.traitscope.engine.toolchain.Command;
import dev.traitscope.engine.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the scripts and macros of trusted projects, and keeps their macro server until closed. */
public final class TrustedCargo implements AutoCloseable {
  private final Supplier<Optional<Toolchain>> finder;
  private final Path cache;
  private volatile @Nullable Toolchain toolchain;
  private @Nullable MacroLoader macros;
  private boolean closed;

  /** How far a build is. {@code total} is 0 until Cargo has made its plan. */
  public record Progress(int done, int total, String activity) {
    public static final Progress START = new Progress(0, 0, "");
  }

  /** Starts nothing yet. All that is built goes into the folder {@code cache}. */
  public TrustedCargo(Supplier<Optional<Toolchain>> finder, Path cache) {
    this.finder = finder;
    this.cache = cache;
  }

  /**
   * Runs Cargo, which takes long the first time. Interrupting the thread stops it.
   *
   * @param mayFetch whether Cargo may use the network
   */
  public TrustedBuild build(BuildRequest request, boolean mayFetch, Consumer<Progress> progress)
      throws BuildFailure {
    Toolchain found = toolchain();
    Path cargo =
        found
            .cargo()
            .orElseThrow(
                () -> new BuildFailure("there is no cargo beside " + found.rustc(), false));
    try {
      CargoCalls calls = new CargoCalls(found, cargo, cache, request, mayFetch);
      UnitGraph graph = plan(calls, progress);
      MacroLoader loader = macros(found);
      if (graph.nodes().stream().anyMatch(node -> node.role() == Role.PROC_MACRO)) {
        loader.start();
      }
      return build(request, calls, graph, loader, progress);
    } catch (IOException e) {
      throw new BuildFailure(String.valueOf(e.getMessage()), false);
    }
  }

  private static UnitGraph plan(CargoCalls calls, Consumer<Progress> progress)
      throws IOException, BuildFailure {
    Command.Output planned = calls.plan(watcher(0, progress));
    if (planned.exitCode() != 0) {
      CargoLog log = new CargoLog(planned.err());
      calls.leaveOutUnused();
      planned = calls.plan(watcher(0, progress));
      if (planned.exitCode() != 0) {
        CargoLog last = new CargoLog(planned.err());
        throw new BuildFailure("Cargo stopped: " + last.firstError(), log.blamesOfflineMode());
      }
    }
    return UnitGraph.parse(planned.out());
  }

  private static Consumer<Command.Output> watcher(int total, Consumer<Progress> progress) {
    return output ->
        progress.accept(
            new Progress(
                Math.min(total, Products.countFinished(output.out())),
                total,
                new CargoLog(output.err()).lastActivity().orElse("")));
  }

  private static TrustedBuild build(
      BuildRequest request,
      CargoCalls calls,
      UnitGraph graph,
      MacroLoader loader,
      Consumer<Progress> progress)
      throws IOException, BuildFailure {
    Packages packages = new Packages(request.workspace());
    Path workspace = Disk.real(request.workspace().rootFolder());
    Set<String> local = new TreeSet<>();
    for (Node node : graph.nodes()) {
      if (node.side().isOwn() || node.root().startsWith(workspace)) {
        local.add(node.side().packageId());
      }
    }
    calls.keepApart(local);
    Command.Output built =
        graph.steps() == 0
            ? new Command.Output(0, "", "")
            : calls.build(watcher(graph.steps(), progress));
    Products products = Products.parse(built.out(), calls.programFolder());
    CargoLog log = new CargoLog(built.err());
    List<String> faults = new ArrayList<>(faults(graph, packages, products, log));
    if (built.exitCode() != 0 && faults.isEmpty()) {
      throw new BuildFailure("Cargo stopped: " + log.firstError(), log.blamesOfflineMode());
    }
    Map<String, MacroLoader.Loaded> loaded = new HashMap<>();
    for (Node node : graph.nodes()) {
      String id = node.side().packageId();
      if (node.role() == Role.PROC_MACRO
          && !loaded.containsKey(id)
          && products.macros().get(id) instanceof Path file) {
        try {
          loaded.put(id, loader.load(file, packages.of(node)));
        } catch (IOException e) {
          faults.add(
              "the macros of `" + packages.of(node).name() + "` did not load: " + e.getMessage());
        }
      }
    }
    return new TrustedBuild(graph, products.scripts(), loaded, calls.cargo(), faults);
  }

  private static Set<String> faults(
      UnitGraph graph, Packages packages, Products products, CargoLog log) {
    Set<String> faults = new TreeSet<>();
    for (Node node : graph.nodes()) {
      if (products.errors().get(node.side().packageId()) instanceof String error) {
        faults.add("`" + packages.of(node).name() + "` did not compile: " + error);
      } else if (node.role() == Role.SCRIPT_RUN && !products.scripts().containsKey(node.side())) {
        Manifest manifest = packages.of(node);
        log.scriptComplaint(manifest.name())
            .ifPresent(
                why -> faults.add("the build script of `" + manifest.name() + "` failed: " + why));
      }
    }
    return faults;
  }

  private Toolchain toolchain() throws BuildFailure {
    Toolchain found = toolchain;
    if (found == null) {
      found =
          finder.get().orElseThrow(() -> new BuildFailure("no Rust toolchain was found", false));
      toolchain = found;
    }
    return found;
  }

  private synchronized MacroLoader macros(Toolchain found) throws IOException {
    if (closed) {
      throw new IOException("the project is no longer trusted");
    }
    if (macros == null) {
      macros = new MacroLoader(found);
    }
    return macros;
  }

  /** Stops the macro server. No macro of an earlier build runs after this. */
  @Override
  public synchronized void close() {
    closed = true;
    if (macros != null) {
      macros.close();
    }
  }
}
