package dev.traitscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
  @TempDir Path folder;

  private final List<String> asked = new ArrayList<>();
  private Prompts.Unsaved answer = Prompts.Unsaved.CANCEL;
  private boolean reload;
  private Documents documents;
  private Path file;

  @BeforeEach
  void writeAFile() throws IOException {
    file =
        Files.writeString(
            Files.createDirectory(folder.resolve("my café")).resolve("main.rs"), "old\n");
    documents = newSession();
  }

  @Test
  void savingKeepsTheEncodingAndTheLineEnds() throws IOException {
    Files.writeString(file, "\uFEFFa\r\n", StandardCharsets.UTF_16LE);
    Document document = edited("a\né\n");
    assertThat(documents.saveAll()).isTrue();
    assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFFa\r\né\r\n");
    assertThat(document.unsaved().get()).isFalse();
    assertThat(file.getParent().toFile().list()).containsExactly("main.rs");
  }

  @Test
  void savingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.rs"), file);
    documents.open(link).textProperty().set("new\n");
    documents.saveAll();
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void aFailedSaveSaysWhyAndKeepsTheTextOpen() throws IOException {
    Document document = edited("new\n");
    Files.delete(file);
    Files.delete(file.getParent());
    answer = Prompts.Unsaved.SAVE;
    assertThat(documents.close(documents.all())).isFalse();
    assertThat(asked.getLast()).contains("its folder does not exist");
    assertThat(documents.all()).containsExactly(document);
    assertThat(document.text()).isEqualTo("new\n");
  }

  @Test
  void closingAsksAboutUnsavedText() {
    edited("new\n");
    assertThat(documents.close(documents.all())).isFalse();
    answer = Prompts.Unsaved.SAVE;
    assertThat(documents.close(documents.all())).isTrue();
    assertThat(asked).containsExactly("unsaved [main.rs]", "unsaved [main.rs]");
    assertThat(file).hasContent("new");
  }

  @Test
  void aDraftOutlivesACrashButNotADiscard() throws IOException {
    edited("new\nlines\n");
    documents.keepDrafts().join();
    documents = newSession();
    assertThat(documents.recoverDrafts(_ -> true)).isEqualTo(1);
    assertThat(documents.unsavedText()).isEqualTo(Map.of(file, "new\nlines\n"));
    assertThat(file).hasContent("old");

    answer = Prompts.Unsaved.DISCARD;
    documents.close(documents.all());
    assertThat(newSession().recoverDrafts(_ -> true)).isZero();
  }

  @Test
  void aChangeOnDiskReloadsAnUntouchedFileUnasked() throws IOException {
    Document document = documents.open(file);
    Files.writeString(file, "theirs\n");
    documents.followDisk();
    assertThat(document.text()).isEqualTo("theirs\n");
    assertThat(document.unsaved().get()).isFalse();
    assertThat(asked).isEmpty();
  }

  @Test
  void aChangeOnDiskToAnEditedFileAsksOnce() throws IOException {
    Document document = edited("mine\n");
    Files.writeString(file, "theirs\n");
    documents.followDisk();
    documents.followDisk();
    assertThat(document.text()).isEqualTo("mine\n");
    assertThat(asked).containsExactly("reload main.rs");
  }

  @Test
  void savingNeverOverwritesAnUnseenChange() throws IOException {
    Document document = edited("mine\n");
    Files.writeString(file, "theirs\n");
    reload = true;
    documents.saveAll();
    assertThat(file).hasContent("theirs");
    assertThat(document.text()).isEqualTo("theirs\n");
  }

  @Test
  void aDeletedFileCountsAsUnsaved() throws IOException {
    Document document = documents.open(file);
    Files.delete(file);
    documents.followDisk();
    assertThat(document.unsaved().get()).isTrue();
    documents.saveAll();
    assertThat(file).hasContent("old");
  }

  @Test
  void settingsSurviveDamageAndLeaveANewerFormatAlone() throws IOException {
    Home home = new Home(folder);
    Files.writeString(home.settings(), "version=1\nfont.size=huge\ndark=true\n");
    assertThat(new Settings(home).number("font.size", 13, 8, 32)).isEqualTo(13);
    assertThat(new Settings(home).flag("dark")).isTrue();

    Files.writeString(home.settings(), "version=2\ndark=true\n");
    new Settings(home).save();
    assertThat(new Settings(home).flag("dark")).isFalse();
    assertThat(home.settings()).hasContent("version=2\ndark=true");
  }

  private Document edited(String text) {
    Document document = documents.open(file);
    document.textProperty().set(text);
    return document;
  }

  private Documents newSession() {
    Prompts prompts =
        new Prompts() {
          @Override
          public Unsaved askAboutUnsaved(List<String> titles) {
            asked.add("unsaved " + titles);
            return answer;
          }

          @Override
          public boolean askToReload(String title) {
            asked.add("reload " + title);
            return reload;
          }

          @Override
          public void showFailure(String heading, String reason) {
            asked.add(heading + ": " + reason);
          }
        };
    return new Documents(new Home(folder.resolve("home")), prompts, () -> {});
  }
}
