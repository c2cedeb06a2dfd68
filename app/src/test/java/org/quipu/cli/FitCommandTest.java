package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;

  @Test
  void aLogIsFittedByTheColumnThatIsNamed() throws IOException {
    StringBuilder log = new StringBuilder("timestamp;wait;bytes\n");
    Random random = new Random(1);
    double now = 0;
    for (int i = 0; i < 2000; i++) {
      now += random.nextExponential();
      log.append(now + ";" + Math.exp(random.nextGaussian()) + ";" + random.nextInt(900) + "\n");
    }
    Path file = Files.writeString(folder.resolve("log.csv"), log);

    Invocation unclear = Invocation.of("fit", file);
    assertThat(unclear.code()).isEqualTo(1);
    assertThat(unclear.err()).contains("\"wait\"", "\"bytes\"", "--column");
    assertThat(Invocation.of("fit", file, "--column", "wait", "--strict").succeeded().out())
        .contains("2,000 values", "Best: LogNormal mu=", "Best for solve");
    Path plots = folder.resolve("gaps.svg");
    assertThat(Invocation.of("fit", file, "--gaps", "-o", plots).succeeded().out())
        .contains("1,999 values", "Best: Exponential lambda=");
    assertThat(plots).content().contains("Density", "Q-Q");
  }

  @Test
  void theJsonOfVersion1KeepsItsForm() throws IOException {
    Path file = Files.writeString(folder.resolve("times.txt"), "id,wait\n1,250\n2,250\n3,250\n");
    Path json = folder.resolve("fit.json");
    Invocation.of("fit", file, "--scale", "0.01", "-o", json).succeeded();
    Path kept = Path.of(System.getProperty("quipu.root"), "app/src/test/resources/fit-1.json");
    assertThat(Files.readString(json)).isEqualToNormalizingNewlines(Files.readString(kept));
  }

  @Test
  void aWarningFailsAStrictFit() throws IOException {
    Path file = Files.writeString(folder.resolve("times.txt"), "3;9;4");
    Invocation strict = Invocation.of("fit", file, "--strict");
    assertThat(strict.code()).isEqualTo(3);
    assertThat(strict.err()).contains("too few");
  }
}
