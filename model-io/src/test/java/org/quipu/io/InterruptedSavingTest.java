package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.net.Net;

/** Saving, with the operating system itself getting in the way. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class InterruptedSavingTest {
  private static final String LONG_TEXT = "new ".repeat(500_000);

  @TempDir Path folder;
  private Path file;

  /** Saves a large model over the file that it is given. */
  static final class Saver {
    public static void main(String[] arguments) {
      Path file = Path.of(arguments[0]);
      OpenedModel model = ModelFiles.open(file);
      ModelFiles.save(model.net().withDescription(LONG_TEXT), model, file);
    }
  }

  @BeforeEach
  void saveTheOldModel() throws IOException {
    file = Files.writeString(folder.resolve("shop.qpe"), Shop.TEXT);
  }

  private Process startSaver(String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Saver.class.getName(), file.toString()));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  @Test
  void aKillWhileWritingLeavesAWholeModelAndNothingElseInSight() throws Exception {
    Random random = new Random(1);
    Net saved = Shop.NET.withDescription(LONG_TEXT);
    for (int round = 0; round < 5; round++) {
      saveTheOldModel();
      int entries = folder.toFile().list().length;
      long size = Files.size(file);
      Process saver = startSaver();
      try {
        while (saver.isAlive()
            && folder.toFile().list().length == entries
            && file.toFile().length() == size) {
          LockSupport.parkNanos(200_000);
        }
        LockSupport.parkNanos(random.nextInt(1_000_000 << round));
      } finally {
        saver.destroyForcibly();
      }

      assertThat(saver.waitFor()).as("killed or finished").isIn(128 + 9, 0);
      assertThat(List.of(Shop.NET, saved).contains(ModelFiles.open(file).net())).isTrue();
      assertThat(folder.toFile().list((unused, name) -> !name.matches("\\.quipu-\\w+\\.tmp")))
          .containsExactly("shop.qpe");
    }
  }

  @Test
  void runningOutOfRoomLeavesTheOldModelAndNothingElse() throws Exception {
    Process saver = startSaver("sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh");

    String output = new String(saver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(saver.waitFor()).isNotZero();
    assertThat(output).contains("shop.qpe: It cannot be written");
    assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(Shop.TEXT);
    assertThat(folder.toFile().list()).containsExactly("shop.qpe");
  }

  @Test
  void aReadOnlyFolderIsNamedAndKeepsTheOldModel() {
    try {
      folder.toFile().setWritable(false, false);
      assumeFalse(Files.isWritable(folder), "the superuser may write anywhere");
      assertThatThrownBy(() -> ModelFiles.save(Shop.NET.withDescription("new"), null, file))
          .hasMessageContaining(folder.getFileName() + " is read-only");
      assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(Shop.TEXT);
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void aNameThatTheFileSystemRefusesIsFoundBeforehand() {
    assertThatThrownBy(() -> AtomicFile.checkWritable(folder.resolve("x".repeat(300) + ".csv")))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("cannot be written");
  }
}
