package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FileIdentityTest {
  @TempDir Path folder;

  @Test
  void aReplacedFileKeepsItsGroupAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.qpe"), "the old text");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    int group = (int) Files.getAttribute(file, "unix:gid");
    int other = group;
    for (int gid = 0; gid < 2000 && other == group; gid++) {
      other = mayJoin(file, gid) ? gid : other;
    }
    Assumptions.assumeTrue(other != group, "This user has a single group.");

    AtomicFile.write(file, "new");

    assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(other);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
    assertThat(file).hasContent("new");
  }

  private static boolean mayJoin(Path file, int gid) throws IOException {
    try {
      Files.setAttribute(file, "unix:gid", gid);
      return true;
    } catch (FileSystemException notAMember) {
      return false;
    }
  }

  @Test
  void allNamesOfAFileSeeTheNewText() throws IOException {
    Path file = Files.writeString(folder.resolve("a.qpe"), "the old text");
    Path hard = Files.createLink(folder.resolve("hard.qpe"), file);
    Path soft = Files.createSymbolicLink(folder.resolve("soft.qpe"), file);

    AtomicFile.write(soft, "new");

    assertThat(hard).hasContent("new");
    assertThat(soft).isSymbolicLink();
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aLinkToAFileThatIsNotThereYetStaysALink() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft.qpe"), Path.of("later.qpe"));

    AtomicFile.write(soft, "new");

    assertThat(soft).isSymbolicLink();
    assertThat(folder.resolve("later.qpe")).hasContent("new");
  }
}
