package dev.traitscope.engine.project.manifest;

import dev.traitscope.engine.source.Edition;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * One crate that a package builds, declared in its manifest or found where Cargo looks.
 *
 * @param isTested whether {@code --tests} takes it in
 * @param hasHarness whether its build as a test gets its {@code main} from the compiler
 */
public record CargoTarget(
    Kind kind,
    String name,
    Path root,
    Edition edition,
    Output output,
    List<String> requiredFeatures,
    boolean isTested,
    boolean hasHarness) {

  /** In the order in which they are offered. */
  public enum Kind {
    BIN,
    LIB,
    EXAMPLE,
    TEST,
    BENCH,
    SCRIPT;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String plural() {
      return key() + (this == BENCH ? "es" : "s");
    }
  }

  /** What its {@code crate-type} makes of it. */
  public enum Output {
    PROGRAM,
    RUST_LIBRARY,
    /** Only a {@code cdylib} or {@code staticlib}, which no crate can name. */
    FOREIGN_LIBRARY,
    PROC_MACRO
  }

  public String crateName() {
    return name.replace('-', '_');
  }

  public String label() {
    return kind == Kind.SCRIPT ? "build script" : kind.key() + " " + name;
  }

  /** Tests and benchmarks are never built in another way. */
  public boolean isAlwaysTest() {
    return kind == Kind.TEST || kind == Kind.BENCH;
  }
}
