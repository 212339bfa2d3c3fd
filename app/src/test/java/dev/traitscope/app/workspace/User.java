package dev.traitscope.app.workspace;

import dev.traitscope.app.workspace.text.PublishedSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Someone at a window's documents, who gives set answers and notes each question. */
final class User implements Prompts, AutoCloseable {
  final List<String> asked = new ArrayList<>();
  final Documents documents;
  final String news;
  Unsaved onClosing = Unsaved.CANCEL;
  Resolution onConflict = Resolution.CANCEL;
  Runnable whileDeciding = () -> {};

  /** Opens a project, with the app's and Cargo's folders under {@code folder}. */
  User(Path folder, Path project, Path... recent) throws IOException {
    documents =
        new Documents(
            new Home(folder.resolve("home")),
            new PublishedSources(folder.resolve("cargo")),
            this,
            () -> {});
    documents.enter(project);
    news = documents.recoverDrafts(project, List.of(recent));
  }

  Document type(Path file, String text) {
    Document document = documents.open(file);
    document.textProperty().set(text);
    documents.keepDrafts().join();
    return document;
  }

  boolean quit(Unsaved answer) {
    onClosing = answer;
    return documents.close(documents.all());
  }

  /** Ends as a crash does. */
  @Override
  public void close() {
    documents.releaseDrafts();
  }

  @Override
  public Unsaved askAboutUnsaved(List<String> titles) {
    asked.add("unsaved " + titles);
    return onClosing;
  }

  @Override
  public boolean askToReload(String title) {
    asked.add("reload " + title);
    return onConflict == Resolution.RELOAD;
  }

  @Override
  public Resolution askBeforeOverwriting(String title, Conflict conflict) {
    asked.add(conflict + " " + title);
    Resolution answer = onConflict;
    whileDeciding.run();
    return answer;
  }

  @Override
  public void showFailure(String heading, String reason) {
    asked.add(heading + ": " + reason);
  }
}
