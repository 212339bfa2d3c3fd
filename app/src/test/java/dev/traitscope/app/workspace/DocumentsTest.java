package dev.traitscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traitscope.app.workspace.Prompts.Resolution;
import dev.traitscope.app.workspace.Prompts.Unsaved;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @TempDir Path folder;

  private User user;
  private Documents documents;
  private Path file;

  @BeforeEach
  void writeAFile() throws IOException {
    file = write("my café/main.rs", "old\n");
    user = new User(folder, file.getParent());
    documents = user.documents;
  }

  @AfterEach
  void leave() {
    user.close();
  }

  @Test
  void savingKeepsTheEncodingAndTheLineEnds() throws IOException {
    Files.writeString(file, "\uFEFFa\r\n", StandardCharsets.UTF_16LE);
    Document document = user.type(file, "a\né\n");
    assertThat(documents.saveAll()).isTrue();
    assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFFa\r\né\r\n");
    assertThat(document.unsaved().get()).isFalse();
    assertThat(file.getParent().toFile().list()).containsExactly("main.rs");
    assertThat(user.asked).isEmpty();
  }

  @Test
  void aFailedSaveSaysWhyKeepsTheTextOpenAndSavesTheRest() throws IOException {
    Document document = user.type(file, "new\n");
    Path other = write("other.rs", "old\n");
    user.type(other, "new\n");
    Files.delete(file);
    Files.delete(file.getParent());
    assertThat(user.quit(Unsaved.SAVE)).isFalse();
    assertThat(user.asked.getLast()).contains("its folder does not exist");
    assertThat(documents.all()).contains(document);
    assertThat(document.text()).isEqualTo("new\n");
    assertThat(other).hasContent("new");
  }

  @Test
  void closingAsksAboutUnsavedText() {
    user.type(file, "new\n");
    assertThat(user.quit(Unsaved.CANCEL)).isFalse();
    assertThat(user.quit(Unsaved.SAVE)).isTrue();
    assertThat(user.asked).containsExactly("unsaved [main.rs]", "unsaved [main.rs]");
    assertThat(file).hasContent("new");
  }

  @Test
  void closingAsksAboutTextTypedSinceSaveAs() {
    Document document = user.type(file, "new\n");
    documents.saveTo(document, folder.resolve("copy.rs"));
    user.type(file, "newer\n");
    assertThat(user.quit(Unsaved.CANCEL)).isFalse();
    documents.saveTo(document, folder.resolve("copy.rs"));
    assertThat(user.quit(Unsaved.CANCEL)).isTrue();
    assertThat(folder.resolve("copy.rs")).hasContent("newer");
    assertThat(file).hasContent("old");
  }

  @Test
  void aChangeOnDiskReloadsAnUntouchedFileUnaskedEvenIfItWasGoneMeanwhile() throws IOException {
    Document document = documents.open(file);
    Files.delete(file);
    documents.followDisk();
    Files.writeString(file, "theirs\n");
    documents.followDisk();
    assertThat(document.text()).isEqualTo("theirs\n");
    assertThat(document.unsaved().get()).isFalse();
    assertThat(user.asked).isEmpty();
  }

  @Test
  void aChangeOnDiskToAnEditedFileAsksOnceAndAgainAtEachSave() throws IOException {
    Document document = user.type(file, "mine\n");
    Files.writeString(file, "theirs\n");
    documents.followDisk();
    documents.followDisk();
    assertThat(documents.saveAll()).isFalse();
    assertThat(user.quit(Unsaved.SAVE)).isFalse();
    assertThat(document.text()).isEqualTo("mine\n");
    assertThat(file).hasContent("theirs");
    assertThat(user.asked)
        .containsExactly(
            "reload main.rs", "CHANGED main.rs", "unsaved [main.rs]", "CHANGED main.rs");

    user.onConflict = Resolution.OVERWRITE;
    assertThat(documents.saveAll()).isTrue();
    assertThat(file).hasContent("mine");
  }

  @Test
  void reloadingInPlaceOfSavingLeavesTheWindowOpenForUndo() throws IOException {
    Document document = user.type(file, "mine\n");
    Files.writeString(file, "theirs\n");
    user.onConflict = Resolution.RELOAD;
    assertThat(user.quit(Unsaved.SAVE)).isFalse();
    assertThat(file).hasContent("theirs");
    assertThat(document.text()).isEqualTo("theirs\n");
  }

  @Test
  void aChangeWhileTheUserDecidesIsAskedAboutToo() throws IOException {
    user.type(file, "mine\n");
    Files.writeString(file, "theirs\n");
    user.onConflict = Resolution.OVERWRITE;
    user.whileDeciding =
        () -> {
          user.onConflict = Resolution.CANCEL;
          file.toFile().delete();
          file.toFile().mkdir();
        };
    assertThat(documents.saveAll()).isFalse();
    assertThat(user.asked).containsExactly("CHANGED main.rs", "UNREADABLE main.rs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"old\n", "mine\n"})
  void aFileThatIsNoLongerTextIsNotOverwrittenUnasked(String text) throws IOException {
    user.type(file, text);
    Files.writeString(file, "// café\n", StandardCharsets.ISO_8859_1);
    documents.followDisk();
    assertThat(documents.saveAll()).isFalse();
    assertThat(user.asked).containsExactly("UNREADABLE main.rs");
    assertThat(file).content(StandardCharsets.ISO_8859_1).isEqualTo("// café\n");
  }

  @Test
  void otherLineEndsOnDiskAreNoConflictAndAreKept() throws IOException {
    user.type(file, "mine\n");
    Files.writeString(file, "old\r\n");
    documents.followDisk();
    assertThat(documents.saveAll()).isTrue();
    assertThat(file).content().isEqualTo("mine\r\n");
    assertThat(user.asked).isEmpty();
  }

  @Test
  void aDeletedFileCountsAsUnsaved() throws IOException {
    documents.open(file);
    Files.delete(file);
    assertThat(user.quit(Unsaved.CANCEL)).isFalse();
    assertThat(documents.saveAll()).isTrue();
    assertThat(file).hasContent("old");
  }

  @Test
  void publishedSourcesAreReadOnlyAndPathDependenciesAreNot() throws IOException {
    write("my café/vendor/either/.cargo-checksum.json", "{}");
    Path vendored = write("my café/vendor/either/src/lib.rs", "old\n");
    for (Path published :
        List.of(
            vendored,
            write("cargo/registry/src/index/either-1.0.0/src/lib.rs", "old\n"),
            write("cargo/git/checkouts/either/0123abc/src/lib.rs", "old\n"))) {
      Document document = user.type(published, "new\n");
      assertThat(document.whyReadOnly()).isPresent();
      assertThat(documents.save(document)).isFalse();
      assertThat(published).hasContent("old");
    }
    assertThat(documents.open(write("beside/src/lib.rs", "")).whyReadOnly()).isEmpty();
    try (User patcher = new User(folder, folder.resolve("my café/vendor/either"))) {
      assertThat(patcher.documents.open(vendored).whyReadOnly()).isEmpty();
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
