package dev.traitscope.engine.toolchain.macros;

import dev.traitscope.engine.toolchain.Toolchain;
import dev.traitscope.engine.toolchain.macros.MacroLibrary.Call;
import dev.traitscope.engine.toolchain.macros.MacroLibrary.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs procedural macros, one at a time. The server starts when it is first needed, and again after
 * a macro has hung or killed it, so that such a macro costs only its own output.
 */
public final class MacroServer implements AutoCloseable {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  private final Connection.Opener opener;
  private final ResultCache results = new ResultCache();
  private final Map<Path, Long> versions = new ConcurrentHashMap<>();

  /** A request that nobody waits for any more still has to be answered before the next one. */
  private final ExecutorService requests =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          Thread.ofPlatform().name("macro-server").daemon().factory());

  private @Nullable Connection connection;
  private boolean closed;

  private interface Request<T> {
    T send(Protocol protocol) throws IOException;
  }

  public MacroServer(Connection.Opener opener) {
    this.opener = opener;
  }

  public static MacroServer of(Toolchain toolchain) {
    return new MacroServer(() -> ServerProcess.start(toolchain, TIME_LIMIT));
  }

  /**
   * Makes sure that the server runs.
   *
   * @throws IOException if there is none, or its protocol is not known
   */
  public void start() throws IOException {
    var _ = await(() -> send(protocol -> protocol));
  }

  /** Loads a compiled library. See {@link MacroLibrary#version()}. */
  public MacroLibrary load(Path file, long version) throws IOException {
    return new MacroLibrary(this, file, version, await(() -> list(file, version)));
  }

  private List<MacroLibrary.Exported> list(Path file, long version) throws IOException {
    if (versions.put(file, version) instanceof Long earlier && earlier != version) {
      // The system would give a running server the code that it has loaded from this path before.
      disconnect();
    }
    return send(protocol -> protocol.list(file));
  }

  Result expand(MacroLibrary library, Call call) {
    Result known = results.find(library, call);
    try {
      return known != null ? known : await(() -> expandOnce(library, call));
    } catch (IOException e) {
      return failure(e);
    }
  }

  /** A failure is remembered too, or a macro that hangs would hold up every edit. */
  private Result expandOnce(MacroLibrary library, Call call) {
    Result result = results.find(library, call);
    if (result == null) {
      try {
        result = send(protocol -> protocol.expand(library.file(), call));
      } catch (IOException e) {
        result = failure(e);
      }
      results.add(library, call, result);
    }
    return result;
  }

  private static Result failure(IOException e) {
    return new MacroLibrary.Failure(Objects.requireNonNullElse(e.getMessage(), e.toString()));
  }

  private <T> T send(Request<T> request) throws IOException {
    try {
      Connection running = running();
      Protocol protocol = new Protocol(running != null ? running : open());
      if (running == null) {
        protocol.greet();
      }
      return request.send(protocol);
    } catch (IOException e) {
      disconnect();
      throw e;
    }
  }

  private synchronized @Nullable Connection running() {
    return connection;
  }

  private synchronized Connection open() throws IOException {
    if (closed) {
      throw new IOException("the macro server has been stopped");
    }
    connection = opener.open();
    return connection;
  }

  private synchronized void disconnect() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }

  private <T> T await(Callable<T> work) throws IOException {
    var answer = requests.submit(work);
    try {
      return answer.get();
    } catch (InterruptedException e) {
      answer.cancel(false);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Stops the server for good. */
  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
  }
}
