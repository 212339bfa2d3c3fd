package dev.traitscope.engine.source;

/** Something that a {@link Query} can be asked about. Its answers live as long as it does. */
public interface FactOwner {
  Facts facts();
}
