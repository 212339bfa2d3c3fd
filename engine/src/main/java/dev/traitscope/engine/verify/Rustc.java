package dev.traitscope.engine.verify;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed compiler. Arguments reach it as a list, never through a shell. */
public record Rustc(Path executable, String version, String target) {
  static final String MODELLED_VERSION = "1.95";
  static final String MODELLED_TARGET = "x86_64-unknown-linux-gnu";
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
  private static final int MAX_OUTPUT = 64 << 20;

  /** What a process printed, and how it ended. */
  record Output(int exitCode, String out, String err) {}

  /** The compiler that {@code RUSTC}, the search path or rustup's usual folder has. */
  public static Optional<Rustc> find() {
    return find(System.getenv());
  }

  /** As for Cargo, {@code RUSTC} is a path or the name of a command. */
  static Optional<Rustc> find(Map<String, String> environment) {
    String named = environment.getOrDefault("RUSTC", "");
    String command = named.isEmpty() ? "rustc" : named;
    if (command.contains("/") || command.contains(File.separator)) {
      return at(Path.of(command));
    }
    String file =
        File.separatorChar == '\\' && !command.endsWith(".exe") ? command + ".exe" : command;
    String searchPath = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Stream.concat(
            Stream.of(searchPath.split(File.pathSeparator)).map(Path::of).filter(Path::isAbsolute),
            Stream.of(Path.of(System.getProperty("user.home"), ".cargo", "bin")))
        .flatMap(folder -> at(folder.resolve(file)).stream())
        .findFirst();
  }

  /** The compiler in this file, if it is one. */
  public static Optional<Rustc> at(Path executable) {
    if (!Files.isExecutable(executable)) {
      return Optional.empty();
    }
    try (Scratch scratch = new Scratch()) {
      String about =
          run(List.of(executable.toAbsolutePath().toString(), "-vV"), scratch.folder(), Map.of())
              .out();
      Matcher found = Pattern.compile("(?ms)^host: (\\S+).*^release: (\\S+)").matcher(about);
      return found.find()
          ? Optional.of(new Rustc(executable.toAbsolutePath(), found.group(2), found.group(1)))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether differences are ours to answer for. */
  public boolean isModelled() {
    return version.startsWith(MODELLED_VERSION + ".") && target.equals(MODELLED_TARGET);
  }

  Output compile(List<String> arguments, Path folder, Map<String, String> environment)
      throws IOException {
    return run(
        Stream.concat(Stream.of(executable.toString()), arguments.stream()).toList(),
        folder,
        environment);
  }

  /** Runs a command with no input. Its output goes through files, so no pipe can fill up. */
  static Output run(List<String> command, Path folder, Map<String, String> environment)
      throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() > deadline || Files.size(out) + Files.size(err) > MAX_OUTPUT) {
          throw new IOException(
              "%s was stopped at the limit of %d seconds or %d MiB of output"
                  .formatted(
                      Path.of(command.getFirst()).getFileName(),
                      TIME_LIMIT.toSeconds(),
                      MAX_OUTPUT >> 20));
        }
      }
      return new Output(process.exitValue(), read(out), read(err));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
