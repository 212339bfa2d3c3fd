package dev.traitscope.app.workspace;

import dev.traitscope.engine.project.SourceText;
import dev.traitscope.engine.view.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;

/** An open file's text. A file of the model std has no path, and cannot be edited. */
public final class Document {
  private final String name;
  private final @Nullable Path path;
  private final StringProperty text = new SimpleStringProperty("");
  private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
  private final ObservableSet<Integer> breakpoints = FXCollections.observableSet();
  private SourceText onDisk;

  private Document(String name, @Nullable Path path, SourceText onDisk) {
    this.name = name;
    this.path = path;
    this.onDisk = onDisk;
    text.set(onDisk.text());
    text.addListener((_, _, _) -> compare());
  }

  static Document read(Path path) {
    return new Document(nameOf(path), path, SourceText.read(path));
  }

  static Document ofStd(String name, String text) {
    return new Document(name, null, new SourceText(text, StandardCharsets.UTF_8, false, false));
  }

  static String nameOf(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The file as a {@link Location} names it. */
  public String name() {
    return name;
  }

  public String title() {
    return path == null ? name : String.valueOf(path.getFileName());
  }

  public @Nullable Path path() {
    return path;
  }

  /** Whether a place lies in this file, by whatever route its path was written. */
  public boolean holds(Location place) {
    return place.inStd() == (path == null)
        && (name.equals(place.file()) || Path.of(place.file()).normalize().equals(path));
  }

  public String text() {
    return text.get();
  }

  public StringProperty textProperty() {
    return text;
  }

  public ReadOnlyBooleanProperty unsaved() {
    return unsaved.getReadOnlyProperty();
  }

  /** Lines, counted from 1. */
  public ObservableSet<Integer> breakpoints() {
    return breakpoints;
  }

  /** Writes the text to a file, with the encoding and line ends that it was read with. */
  void writeTo(Path target) throws IOException {
    AtomicFiles.write(target, onDisk.encode(text()));
    if (target.equals(path)) {
      noteOnDisk(new SourceText(text(), onDisk.charset(), onDisk.byteOrderMark(), onDisk.crlf()));
    }
  }

  SourceText onDisk() {
    return onDisk;
  }

  void noteOnDisk(SourceText content) {
    onDisk = content;
    compare();
  }

  private void compare() {
    unsaved.set(!text().equals(onDisk.text()));
  }
}
