package dev.traitscope.app;

import java.nio.file.Path;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.function.Executable;

/** Has the JVM itself tell which processes it starts. */
public final class StartedProcesses {
  private StartedProcesses() {}

  /** Their command lines. */
  public static List<String> during(Path scratch, Executable work) throws Throwable {
    Path events = scratch.resolve("processes.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ProcessStart");
      recording.start();
      work.execute();
      recording.stop();
      recording.dump(events);
    }
    return RecordingFile.readAllEvents(events).stream()
        .map(event -> event.getString("command"))
        .toList();
  }
}
