package dev.traitscope.app.cli;

import dev.traitscope.engine.project.Program;
import dev.traitscope.engine.project.UnreadableInput;
import dev.traitscope.engine.project.cargo.Planner;
import dev.traitscope.engine.project.cargo.Project;
import dev.traitscope.engine.source.Edition;
import dev.traitscope.engine.view.Explorer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** A command that answers for each of several programs in turn. */
abstract class ProgramCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .rs file, a Cargo.toml or its folder.")
  private List<String> paths = List.of();

  @Option(
      names = "--edition",
      paramLabel = "YEAR",
      converter = EditionConverter.class,
      description = "Take a .rs file as a lone file of this edition: 2015, 2018, 2021 or 2024.")
  private @Nullable Edition edition;

  @Mixin private SelectionOptions selected = new SelectionOptions();

  @Option(names = "--json", description = "Print one JSON object for each path.")
  private boolean json;

  @Mixin private TrustOptions trust = new TrustOptions();

  @Spec private @Nullable CommandSpec spec;

  /** Adds this command's answer to a reply that already has the program's problems. */
  abstract void answer(Explorer explorer, Reply reply);

  /** Refuses a bad combination of arguments, before any work is done. */
  void validate(int pathCount) {}

  /** Whether it is about the one crate that {@code cargo run} would build, and not about all. */
  boolean takesMainOnly() {
    return false;
  }

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  @Override
  public final Integer call() {
    validate(paths.size());
    if (trust.fetchesWithoutTrust()) {
      throw new ParameterException(commandLine(), "--fetch goes with --trust");
    }
    try (var _ = trust) {
      return serveAll();
    }
  }

  private int serveAll() {
    int highest = 0;
    for (String path : paths) {
      int exitCode = serve(path);
      highest = paths.size() == 1 ? exitCode : Math.max(highest, exitCode);
      commandLine().getOut().flush();
      commandLine().getErr().flush();
    }
    return highest;
  }

  private int serve(String path) {
    Explorer explorer;
    List<JsonObject> diagnostics = new ArrayList<>();
    try {
      Planner planner =
          trust.planner(line -> warn(path, line, diagnostics), commandLine().getErr());
      explorer = Explorer.of(load(Path.of(path), planner));
    } catch (UnreadableInput | InvalidPathException e) {
      return unreadable(path, Objects.requireNonNull(e.getMessage()));
    }
    Reply reply = new Reply(explorer.problems());
    answer(explorer, reply);
    if (json) {
      reply.problems().forEach(problem -> diagnostics.add(Problems.json(problem)));
      JsonObject object = envelope(path, reply.status(), diagnostics);
      reply.fields().forEach(object::with);
      commandLine().getOut().println(object);
      return reply.status().exitCode();
    }
    if (paths.size() > 1 && !reply.out().isEmpty()) {
      commandLine().getOut().println("==> " + Terminal.line(path));
    }
    commandLine().getOut().print(reply.out());
    commandLine().getOut().flush();
    commandLine().getErr().print(reply.err());
    reply
        .problems()
        .forEach(problem -> commandLine().getErr().println(Problems.snippet(problem, explorer)));
    Integer programExitCode = reply.programExitCode();
    return paths.size() == 1 && programExitCode != null
        ? programExitCode
        : reply.status().exitCode();
  }

  private void warn(String path, String line, List<JsonObject> diagnostics) {
    if (json) {
      diagnostics.add(Problems.warning(path, line));
    } else {
      commandLine().getErr().println("warning: " + Terminal.line(line));
    }
  }

  private Program load(Path path, Planner planner) {
    Project project =
        edition == null ? Project.open(path, Map.of()) : Project.open(path, edition, Map.of());
    return takesMainOnly()
        ? project.loadMain(selected.selection(), planner)
        : project.load(selected.selection(), planner);
  }

  private int unreadable(String path, String reason) {
    if (json) {
      commandLine()
          .getOut()
          .println(envelope(path, Status.UNREADABLE, List.of(Problems.unreadable(path, reason))));
    } else {
      commandLine().getErr().println("error: " + Terminal.harmless(reason));
    }
    return Status.UNREADABLE.exitCode();
  }

  private static JsonObject envelope(String path, Status status, List<JsonObject> diagnostics) {
    return new JsonObject()
        .with("path", path)
        .with("status", status.word())
        .with("diagnostics", diagnostics);
  }

  /** Reads the value of {@code --edition}. */
  static final class EditionConverter implements ITypeConverter<Edition> {
    @Override
    public Edition convert(String year) {
      return Edition.ofYear(year)
          .orElseThrow(() -> new TypeConversionException("expected 2015, 2018, 2021 or 2024"));
    }
  }
}
