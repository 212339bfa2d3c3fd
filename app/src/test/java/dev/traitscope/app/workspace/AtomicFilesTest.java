package dev.traitscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeAFile() throws IOException {
    file = Files.writeString(folder.resolve("main.rs"), "the old text");
  }

  @Test
  void aPlainFileIsReplacedWholeAndNeverWrittenTo() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
    try (InputStream reader = Files.newInputStream(file)) {
      AtomicFiles.write(file, NEW);
      assertThat(reader).hasContent("the old text");
    }
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxrw----");
  }

  @Test
  void hardLinksStayOneFile() throws IOException {
    Path twin = Files.createLink(folder.resolve("twin.rs"), file);
    AtomicFiles.write(file, NEW);
    assertThat(twin).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("main.rs", "twin.rs");
  }

  @Test
  void aSymbolicLinkStaysEvenIfItsFileIsGone() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.rs"), file.getFileName());
    AtomicFiles.write(link, new byte[0]);
    assertThat(file).isEmptyFile();
    Files.delete(file);
    AtomicFiles.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }

  @Test
  void theOwnerAndGroupStay() throws IOException {
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    AtomicFiles.write(file, NEW);
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 4321, "gid", 8765));
  }

  @Test
  void aWritableFileInAReadOnlyFolderIsSavedAndAReadOnlyFileIsNot() throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    assumeFalse(Files.isWritable(folder), "nothing is read-only to root");
    AtomicFiles.write(file, NEW);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--------"));
    assertThatThrownBy(() -> AtomicFiles.write(file, new byte[0])).isInstanceOf(IOException.class);
    assertThat(file).hasContent("new");
  }

  @Test
  void theLongestNameCanBeSaved() throws IOException {
    Path longest = folder.resolve("n".repeat(252) + ".rs");
    AtomicFiles.write(longest, NEW);
    assertThat(longest).hasContent("new");
  }

  @Test
  void aFullDiskLeavesAFileThatIsWrittenInPlaceAsItWas() throws IOException {
    try (SeekableByteChannel real = Files.newByteChannel(file, StandardOpenOption.WRITE)) {
      assertThatThrownBy(() -> AtomicFiles.overwrite(withRoomFor(16, real), new byte[40]))
          .hasMessage("No space left on device");
    }
    assertThat(file).hasContent("the old text");
  }

  private static SeekableByteChannel withRoomFor(int room, SeekableByteChannel real) {
    return (SeekableByteChannel)
        Proxy.newProxyInstance(
            null,
            new Class<?>[] {SeekableByteChannel.class},
            (self, method, arguments) -> {
              if (arguments != null && arguments[0] instanceof ByteBuffer bytes) {
                if (real.position() >= room) {
                  throw new IOException("No space left on device");
                }
                return real.write(ByteBuffer.wrap(new byte[] {bytes.get()}));
              }
              Object result = method.invoke(real, arguments);
              return result == real ? self : result;
            });
  }
}
