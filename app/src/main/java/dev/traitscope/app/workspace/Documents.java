package dev.traitscope.app.workspace;

import dev.traitscope.engine.project.SourceText;
import dev.traitscope.engine.project.UnreadableInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The open files, and all that keeps their text from being lost. */
public final class Documents {
  private final ObservableList<Document> open = FXCollections.observableArrayList();
  private final ObservableList<Document> readOnlyView =
      FXCollections.unmodifiableObservableList(open);
  private final Drafts drafts;
  private final Prompts prompts;
  private final Runnable onChange;
  private CompletableFuture<Void> draftsWritten = CompletableFuture.allOf();

  Documents(Home home, Prompts prompts, Runnable onChange) {
    this.drafts = new Drafts(home.drafts());
    this.prompts = prompts;
    this.onChange = onChange;
  }

  public ObservableList<Document> all() {
    return readOnlyView;
  }

  /**
   * The document of a file, opened if need be.
   *
   * @throws UnreadableInput if it is not a text file
   */
  Document open(Path file) {
    Path path = file.toAbsolutePath().normalize();
    return open.stream()
        .filter(document -> path.equals(document.path()))
        .findFirst()
        .orElseGet(() -> add(Document.read(path)));
  }

  /** One file of std is open at a time, since stepping through it would otherwise open dozens. */
  Document replaceStd(Document document) {
    open.removeIf(other -> other.path() == null);
    return add(document);
  }

  private Document add(Document document) {
    document.textProperty().addListener((_, _, _) -> onChange.run());
    open.add(document);
    return document;
  }

  /** The text that differs from the disk's. */
  Map<Path, String> unsavedText() {
    Map<Path, String> texts = new HashMap<>();
    for (Document document : open) {
      if (document.path() != null && document.unsaved().get()) {
        texts.put(document.path(), document.text());
      }
    }
    return texts;
  }

  /** Whether all unsaved text is now on the disk. If not, the user has been told why. */
  public boolean saveAll() {
    return List.copyOf(open).stream().allMatch(this::save);
  }

  boolean save(Document document) {
    Path path = document.path();
    if (path == null) {
      return true;
    }
    followDisk(document);
    return (!document.unsaved().get() && Files.exists(path)) || saveTo(document, path);
  }

  boolean saveTo(Document document, Path target) {
    try {
      document.writeTo(target);
    } catch (IOException e) {
      prompts.showFailure(
          "Could not save " + target.getFileName(),
          target
              + ": "
              + AtomicFiles.reason(e)
              + ". Your text is still in the editor; try Save As.");
      return false;
    }
    if (!document.unsaved().get()) {
      discardDraft(document);
    }
    return true;
  }

  /** Closes documents, after asking about unsaved text. False if the user keeps them open. */
  boolean close(List<Document> closing) {
    List<Document> unsaved = closing.stream().filter(document -> document.unsaved().get()).toList();
    boolean settled =
        unsaved.isEmpty()
            || switch (prompts.askAboutUnsaved(unsaved.stream().map(Document::title).toList())) {
              case SAVE -> unsaved.stream().allMatch(this::save);
              case DISCARD -> true;
              case CANCEL -> false;
            };
    if (settled) {
      List<Document> closed = List.copyOf(closing);
      closed.forEach(this::discardDraft);
      open.removeAll(closed);
    }
    return settled;
  }

  /** Takes in what other programs have written to the open files. */
  public void followDisk() {
    List.copyOf(open).forEach(this::followDisk);
  }

  private void followDisk(Document document) {
    Path path = document.path();
    if (path == null) {
      return;
    }
    SourceText now;
    try {
      now = SourceText.read(path);
    } catch (UnreadableInput e) {
      // The editor now has the only copy, which closing must ask about.
      SourceText last = document.onDisk();
      document.noteOnDisk(new SourceText("", last.charset(), last.byteOrderMark(), last.crlf()));
      return;
    }
    if (now.equals(document.onDisk())) {
      return;
    }
    boolean edited = document.unsaved().get();
    document.noteOnDisk(now);
    if (document.unsaved().get() && (!edited || prompts.askToReload(document.title()))) {
      document.textProperty().set(now.text());
    }
  }

  /** Writes in the background, since waiting for the disk would make the typing stutter. */
  CompletableFuture<Void> keepDrafts() {
    Map<Path, String> unsaved = unsavedText();
    List<Path> saved =
        open.stream()
            .flatMap(document -> Stream.ofNullable(document.path()))
            .filter(path -> !unsaved.containsKey(path))
            .toList();
    CompletableFuture<Void> written =
        draftsWritten.thenRunAsync(() -> drafts.update(unsaved, saved));
    draftsWritten = written.exceptionallyCompose(_ -> CompletableFuture.allOf());
    return written;
  }

  /** Opens the drafts that a crash left for the files of a project, and counts them. */
  int recoverDrafts(Predicate<Path> inProject) throws IOException {
    draftsWritten.join();
    int recovered = 0;
    for (Map.Entry<Path, String> draft : drafts.all().entrySet()) {
      if (inProject.test(draft.getKey()) && Files.isRegularFile(draft.getKey())) {
        open(draft.getKey()).textProperty().set(draft.getValue());
        recovered++;
      }
    }
    return recovered;
  }

  private void discardDraft(Document document) {
    Path path = document.path();
    // A write that came later would bring the old text back at the next start.
    draftsWritten.join();
    try {
      if (path != null && Files.isDirectory(drafts.folder())) {
        drafts.discard(path);
      }
    } catch (IOException e) {
      prompts.showFailure(
          "Could not remove a draft", drafts.folder() + ": " + AtomicFiles.reason(e));
    }
  }
}
