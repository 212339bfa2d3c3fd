package dev.traitscope.engine.source;

import java.util.function.Function;

/** A fact that is computed when first asked for, and then kept on its owner. */
public final class Query<K extends FactOwner, V> {
  private static final Object IN_PROGRESS = new Object();

  private final Function<K, V> compute;
  private final Function<K, V> onCycle;
  private final boolean readsBodies;

  private Query(Function<K, V> compute, Function<K, V> onCycle, boolean readsBodies) {
    this.readsBodies = readsBodies;
    this.compute = compute;
    this.onCycle = onCycle;
  }

  /** A query whose dependence on itself is answered as unsupported. */
  public static <K extends FactOwner, V> Query<K, V> of(Function<K, V> compute) {
    return new Query<>(compute, Query::refuseCycle, false);
  }

  /**
   * Like {@link #of}, for a fact that an edit undoes: one about the body of a function, or one about
   * a crate that may rest on any body or mention a closure.
   */
  public static <K extends FactOwner, V> Query<K, V> ofBodies(Function<K, V> compute) {
    return new Query<>(compute, Query::refuseCycle, true);
  }

  /** A query that answers with {@code onCycle} when it is asked again while being computed. */
  public static <K extends FactOwner, V> Query<K, V> of(
      Function<K, V> compute, Function<K, V> onCycle) {
    return new Query<>(compute, onCycle, false);
  }

  private static <V> V refuseCycle(FactOwner owner) {
    throw new Unsupported("`" + owner + "` depends on itself");
  }

  boolean readsBodies() {
    return readsBodies;
  }

  @SuppressWarnings("unchecked") // Only this query writes under its own key.
  public V get(K owner) {
    Facts facts = owner.facts();
    Object known = facts.get(this);
    if (known == IN_PROGRESS) {
      return onCycle.apply(owner);
    }
    if (known != null) {
      return (V) known;
    }
    Cancellation.poll();
    facts.put(this, IN_PROGRESS);
    V answer = null;
    try {
      answer = compute.apply(owner);
      return answer;
    } finally {
      // After an exception this forgets the attempt, so cancelled work leaves nothing half done.
      facts.put(this, answer);
    }
  }

  public boolean isInProgress(K owner) {
    return owner.facts().get(this) == IN_PROGRESS;
  }
}
