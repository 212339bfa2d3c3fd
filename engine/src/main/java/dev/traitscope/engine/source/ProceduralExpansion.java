package dev.traitscope.engine.source;

import org.jspecify.annotations.Nullable;

/**
 * The mark of tokens that a procedural macro made. Such a macro has no text to point into: it gives
 * each token the place of its call or of some input, and says apart from that whose variables the
 * token can name.
 */
public final class ProceduralExpansion implements Expansion {
  private final Expansion use;
  private final @Nullable Expansion host;
  private final @Nullable Expansion hygiene;
  private final Edition edition;

  /** {@code host} is the expansion of the text whose place the tokens have. */
  public ProceduralExpansion(
      Expansion use, @Nullable Expansion host, @Nullable Expansion hygiene, Edition edition) {
    this.use = use;
    this.host = host;
    this.hygiene = hygiene;
    this.edition = edition;
  }

  @Override
  public String name() {
    return use.name();
  }

  @Override
  public Span callSite() {
    return use.callSite();
  }

  @Override
  public boolean isProceduralDerive() {
    return use.isProceduralDerive();
  }

  @Override
  public boolean isAttribute() {
    return use.isAttribute();
  }

  @Override
  public Span callerOf(Span made) {
    return made.withExpansion(host);
  }

  @Override
  public @Nullable Expansion hygiene() {
    return hygiene;
  }

  @Override
  public Edition edition() {
    return edition;
  }
}
