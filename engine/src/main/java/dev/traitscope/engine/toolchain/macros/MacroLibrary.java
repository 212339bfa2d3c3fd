package dev.traitscope.engine.toolchain.macros;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A compiled crate of procedural macros.
 *
 * @param version differs for each compilation of the file, so that no old output is reused
 */
public record MacroLibrary(MacroServer server, Path file, long version, List<Exported> macros) {

  /** How a macro is used. */
  public enum Kind {
    DERIVE,
    ATTRIBUTE,
    FUNCTION
  }

  /** One macro. A derive goes by the name that is written in {@code #[derive(..)]}. */
  public record Exported(String name, Kind kind) {}

  /**
   * One use of a macro.
   *
   * @param arguments an attribute's own tokens; empty for the other kinds
   * @param env the variables that Cargo sets for the crate that uses it
   */
  public record Call(
      Exported macro,
      List<MacroToken> input,
      List<MacroToken> arguments,
      Map<String, String> env) {}

  /** What came of a call. */
  public sealed interface Result {}

  /** The macro's output. */
  public record Output(List<MacroToken> tokens) implements Result {}

  /** The macro panicked, which rustc reports as an error. */
  public record Panic(String message) implements Result {}

  /** The macro gave no answer. The reason is a clause such as "it stopped the macro server". */
  public record Failure(String reason) implements Result {}

  /**
   * Runs the macro, unless it has had this input before. Interrupting the thread cancels the wait.
   */
  public Result expand(Call call) {
    return server.expand(this, call);
  }
}
