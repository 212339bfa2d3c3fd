package dev.traitscope.engine.toolchain.macros;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traitscope.engine.toolchain.Processes;
import dev.traitscope.engine.toolchain.Toolchain;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The macro server as a child process. */
public final class ServerProcess implements Connection {
  private static final int MAX_LINE = 128 << 20;

  /** What a macro prints goes to the same stream as the answers, and may not end its line. */
  private static final Pattern ANSWER =
      Pattern.compile("\\{\"(ApiVersionCheck|SetConfig|ListMacros|ExpandMacro\\w*)\":");

  private final Process process;
  private final Duration timeLimit;
  private final Writer requests;
  private final BufferedReader answers;

  private ServerProcess(Process process, Duration timeLimit) {
    this.process = process;
    this.timeLimit = timeLimit;
    this.requests = process.outputWriter(UTF_8);
    this.answers = process.inputReader(UTF_8);
  }

  /** Starts the toolchain's server, which gets {@code timeLimit} for each request. */
  public static Connection start(Toolchain toolchain, Duration timeLimit) throws IOException {
    Path program =
        toolchain
            .macroServer()
            .orElseThrow(() ->
                new IOException(
                    "Rust " + toolchain.version() + " here has no rust-analyzer-proc-macro-srv"));
    ProcessBuilder builder =
        new ProcessBuilder(program.toString()).redirectError(ProcessBuilder.Redirect.DISCARD);
    // The server starts only for a client that admits that its protocol is unstable.
    builder.environment().put("RUST_ANALYZER_INTERNALS_DO_NOT_USE", "this is unstable");
    return new ServerProcess(Processes.start(builder), timeLimit);
  }

  @Override
  public String exchange(String request) throws IOException {
    CompletableFuture<Boolean> late =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, timeLimit.toMillis(), TimeUnit.MILLISECONDS);
    var _ = late.thenAccept(isLate -> stopIf(isLate));
    try {
      requests.append(request).append('\n').flush();
      return nextAnswer();
    } catch (IOException e) {
      throw new IOException(
          late.isDone()
              ? "it did not end within " + timeLimit.toSeconds() + " seconds"
              : "it stopped the macro server",
          e);
    } finally {
      late.complete(false);
    }
  }

  private void stopIf(boolean isLate) {
    if (isLate) {
      close();
    }
  }

  private String nextAnswer() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = answers.read(); next >= 0 && line.length() < MAX_LINE; next = answers.read()) {
      if (next != '\n') {
        line.append((char) next);
        continue;
      }
      Matcher answer = ANSWER.matcher(line);
      if (answer.find()) {
        return line.substring(answer.start());
      }
      line.setLength(0);
    }
    throw new IOException("no answer");
  }

  @Override
  public void close() {
    Processes.stop(process);
  }
}
