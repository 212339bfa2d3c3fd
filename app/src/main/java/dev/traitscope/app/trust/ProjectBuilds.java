package dev.traitscope.app.trust;

import dev.traitscope.app.workspace.Home;
import dev.traitscope.engine.project.CrateSource;
import dev.traitscope.engine.project.Disk;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.project.cargo.BuildRequest;
import dev.traitscope.engine.project.cargo.Planner;
import dev.traitscope.engine.project.cargo.Unit;
import dev.traitscope.engine.project.trusted.BuildFailure;
import dev.traitscope.engine.project.trusted.HostCode;
import dev.traitscope.engine.project.trusted.TrustedBuild;
import dev.traitscope.engine.project.trusted.TrustedCargo;
import dev.traitscope.engine.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans a window's crates: by Cargo where the folder is trusted, and from the manifests where it is
 * not, or until Cargo has finished. Builds run in the background. For any thread.
 */
public final class ProjectBuilds implements Planner {
  /** A build with nothing to compile ends within this, and waiting spares a second analysis. */
  private static final Duration PATIENCE = Duration.ofMillis(2500);

  private final TrustStore store;
  private final Supplier<TrustedCargo> newCargo;
  private final Map<Key, Job> jobs = new HashMap<>();
  private Listener listener = (_, _) -> {};
  private TrustState state = new TrustState.None();
  private @Nullable Path folder;
  private @Nullable TrustedCargo cargo;
  private @Nullable Job current;

  /**
   * The build for tests that may be running. It is never shown, and gives way to the current one.
   */
  private @Nullable Job aside;

  /** Hears of each change, on any thread. */
  public interface Listener {
    /** {@code replan} is set if planning again may give other crates. */
    void changed(TrustState state, boolean replan);
  }

  /** What tells one call of Cargo from another. */
  private record Key(Path startFolder, List<String> arguments, List<Path> roots) {
    static Key of(BuildRequest request) {
      return new Key(
          request.workspace().folder(),
          request.cargoArguments(),
          request.roots().stream().map(root -> root.target().root()).toList());
    }
  }

  /** The builds for one key. The last good one serves while the next is made. */
  private static final class Job {
    BuildRequest request;
    TrustState.Trusted state = new TrustState.Building(TrustedCargo.Progress.START);
    Instant started = Instant.now();
    @Nullable TrustedBuild build;
    @Nullable Thread thread;

    /** Whether files have changed since the running build began. */
    boolean outdated;

    Job(BuildRequest request) {
      this.request = request;
    }
  }

  public ProjectBuilds(Home home, Supplier<Optional<Toolchain>> toolchain) {
    this.store = new TrustStore(home.trust());
    this.newCargo = () -> new TrustedCargo(toolchain, home.builds());
  }

  public synchronized void setListener(Listener newListener) {
    listener = newListener;
    listener.changed(state, false);
  }

  @Override
  public Map<Unit, CrateSource> plan(BuildRequest request) {
    Path workspace = Disk.real(request.workspace().rootFolder());
    TrustStore.Choice choice = store.choiceFor(workspace);
    if (request.aside()) {
      Optional<Planner> built =
          choice == TrustStore.Choice.TRUSTED ? buildAside(workspace, request) : Optional.empty();
      return built.orElse(FROM_MANIFESTS).plan(request);
    }
    if (choice == TrustStore.Choice.TRUSTED) {
      return buildFor(workspace, request).orElse(FROM_MANIFESTS).plan(request);
    }
    Map<Unit, CrateSource> crates = FROM_MANIFESTS.plan(request);
    HostCode code = HostCode.of(crates.values());
    boolean asks = choice == TrustStore.Choice.UNASKED && !code.isEmpty();
    synchronized (this) {
      requireWanted();
      stopAll();
      folder = workspace;
      publish(new TrustState.Untrusted(workspace, code, asks), false);
    }
    return crates;
  }

  private synchronized Optional<Planner> buildFor(Path workspace, BuildRequest request) {
    requireWanted();
    if (!workspace.equals(folder)) {
      stopAll();
      folder = workspace;
    }
    Job job = jobs.computeIfAbsent(Key.of(request), _ -> new Job(request));
    job.request = request;
    if (job != current) {
      stopCurrent();
      current = job;
      start(job, false);
    }
    try {
      while (job.build == null && job.thread != null && isYoungAndIdle(job)) {
        wait(50);
      }
    } catch (InterruptedException _) {
      throw new CancellationException();
    }
    return Optional.ofNullable(job.build);
  }

  private synchronized Optional<Planner> buildAside(Path workspace, BuildRequest request) {
    requireWanted();
    if (!workspace.equals(folder) || current == null) {
      return Optional.empty();
    }
    Job job = jobs.computeIfAbsent(Key.of(request), _ -> new Job(request));
    boolean isIdle = current.thread == null && (aside == null || aside.thread == null);
    boolean isDue = job.outdated || job.state instanceof TrustState.Building;
    if (job != current && isDue && isIdle && current.state instanceof TrustState.Built) {
      job.request = request;
      aside = job;
      start(job, false);
    }
    return Optional.ofNullable(job.build);
  }

  private static boolean isYoungAndIdle(Job job) {
    return job.started.plus(PATIENCE).isAfter(Instant.now())
        && job.state instanceof TrustState.Building building
        && building.progress().activity().isEmpty();
  }

  /** A check that has been given up must not start a build, or speak for the next project. */
  private static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private void start(Job job, boolean mayFetch) {
    if (cargo == null) {
      cargo = newCargo.get();
    }
    if (job == current) {
      stop(aside);
      jobs.values().forEach(other -> other.outdated = true);
    }
    TrustedCargo builder = cargo;
    BuildRequest request = job.request;
    job.started = Instant.now();
    job.outdated = false;
    if (job.build == null) {
      job.state = new TrustState.Building(TrustedCargo.Progress.START);
    }
    job.thread =
        Thread.ofPlatform()
            .name("traitscope-build")
            .daemon()
            .start(() -> run(job, builder, request, mayFetch));
    publish(job, false);
  }

  private void run(Job job, TrustedCargo builder, BuildRequest request, boolean mayFetch) {
    try {
      TrustedBuild build = builder.build(request, mayFetch, progress -> advance(job, progress));
      finish(job, build, new TrustState.Built(build.faults()));
    } catch (BuildFailure failure) {
      finish(job, null, new TrustState.Failed(failure.reason(), failure.needsFetch()));
    } catch (UnreadableInput unreadable) {
      finish(job, null, new TrustState.Failed(unreadable.reason(), false));
    } catch (CancellationException _) {
      // Whoever stopped it has said so.
    } catch (RuntimeException bug) {
      finish(job, null, new TrustState.Failed("a bug in traitscope: " + bug, false));
    }
  }

  /** Making sure that a build is up to date is not worth a word. */
  private synchronized void advance(Job job, TrustedCargo.Progress progress) {
    if (job.thread == Thread.currentThread() && !progress.activity().isEmpty()) {
      job.state = new TrustState.Building(progress);
      publish(job, false);
    }
  }

  private synchronized void finish(Job job, @Nullable TrustedBuild build, TrustState.Trusted end) {
    if (job.thread == Thread.currentThread()) {
      boolean isNew = build == null ? job.build != null : !build.isSameAs(job.build);
      boolean hasWorked = job.state instanceof TrustState.Building;
      job.thread = null;
      job.build = isNew ? build : job.build;
      job.state = end;
      // A script that ran again may have written other files, with the same result for Cargo.
      publish(job, isNew || hasWorked);
      notifyAll();
      if (job.outdated) {
        start(job, false);
      }
    }
  }

  /** Stores the user's answer for the open project's folder. */
  public synchronized void choose(boolean trusted) throws IOException {
    if (folder != null) {
      stopAll();
      try {
        store.store(folder, trusted);
      } finally {
        publish(new TrustState.None(), true);
      }
    }
  }

  /** Has Cargo look again, since files may have changed. A build that was cancelled stays so. */
  public synchronized void refresh() {
    if (folder != null
        && (store.choiceFor(folder) == TrustStore.Choice.TRUSTED) != (current != null)) {
      // Another window has changed the answer.
      stopAll();
      publish(new TrustState.None(), true);
    } else if (current != null && !(current.state instanceof TrustState.Cancelled)) {
      if (current.thread == null) {
        start(current, false);
      } else {
        current.outdated = true;
      }
    }
  }

  /** Builds again. {@code mayFetch} holds for this one build. */
  public synchronized void rebuild(boolean mayFetch) {
    if (current != null) {
      stopCurrent();
      current.state = new TrustState.Building(TrustedCargo.Progress.START);
      start(current, mayFetch);
    }
  }

  public synchronized void cancel() {
    if (current != null && current.thread != null) {
      stopCurrent();
      current.state = new TrustState.Cancelled();
      publish(current.state, false);
    }
  }

  /** Stops all that runs, unless it is for the workspace that holds this project. */
  public synchronized void keepOnlyFor(Optional<Path> project) {
    if (folder != null && !project.map(Disk::real).orElse(Path.of("")).startsWith(folder)) {
      stopAll();
      folder = null;
      publish(new TrustState.None(), false);
    }
  }

  private void stopCurrent() {
    stop(current);
    stop(aside);
  }

  private static void stop(@Nullable Job job) {
    if (job != null && job.thread != null) {
      job.thread.interrupt();
      job.thread = null;
    }
  }

  private void stopAll() {
    stopCurrent();
    current = null;
    jobs.clear();
    if (cargo != null) {
      cargo.close();
      cargo = null;
    }
  }

  private void publish(Job job, boolean replan) {
    publish(job == current ? job.state : state, replan);
  }

  private void publish(TrustState next, boolean replan) {
    if (replan || !next.equals(state)) {
      state = next;
      listener.changed(next, replan);
    }
  }
}
