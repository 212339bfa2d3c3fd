package dev.traitscope.engine.machine.lower;

import dev.traitscope.engine.hir.Def;
import dev.traitscope.engine.machine.run.Code;
import dev.traitscope.engine.machine.run.Routine;
import dev.traitscope.engine.mono.Instance;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A routine of a {@link Program}. */
public final class Callable extends Routine {
  /** Makes the code; {@code hot} says that it has been called often. */
  @FunctionalInterface
  interface Translation {
    Code translate(boolean hot);
  }

  private final Supplier<String> name;
  private final @Nullable Instance instance;
  private final Translation translation;

  private final boolean shim;
  private int translatedVersion;

  Callable(Supplier<String> name, @Nullable Instance instance, Translation translation) {
    this(name, instance, translation, false);
  }

  /** A routine that adapts its arguments, and passes them on to an instance. */
  static Callable shim(Instance target, Translation translation) {
    return new Callable(target::name, target, translation, true);
  }

  private Callable(
      Supplier<String> name, @Nullable Instance instance, Translation translation, boolean shim) {
    this.shim = shim;
    this.name = name;
    this.instance = instance;
    this.translation = translation;
  }

  @Override
  protected Code translate(boolean hot) {
    translatedVersion = bodyVersion();
    return translation.translate(hot);
  }

  void forgetAllCode() {
    forgetCode();
  }

  void forgetCodeIfEdited() {
    if (translatedVersion != bodyVersion()) {
      forgetCode();
    }
  }

  private int bodyVersion() {
    return def() instanceof Def def ? def.bodyVersion() : 0;
  }

  @Override
  public String name() {
    return name.get();
  }

  /** What this runs or stands in for; null for drop glue. */
  public @Nullable Instance instance() {
    return instance;
  }

  @Override
  public @Nullable Def def() {
    return !shim && instance instanceof Instance.Item item ? item.def() : null;
  }
}
