package dev.traitscope.engine.toolchain.macros;

import java.io.IOException;

/** A running macro server, or a recording of one. It answers each line of JSON with another. */
public interface Connection extends AutoCloseable {
  /** Starts a server, at first and whenever a macro has stopped it. */
  interface Opener {
    Connection open() throws IOException;
  }

  /**
   * Waits for the answer to a request.
   *
   * @throws IOException if there is none, after which this connection is of no more use
   */
  String exchange(String request) throws IOException;

  /** May be called from any thread, also during an exchange. */
  @Override
  void close();
}
