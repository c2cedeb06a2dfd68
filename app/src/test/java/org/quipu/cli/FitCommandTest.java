package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.ModelFiles;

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
  void aFitGoesIntoAModelAsItIsPrinted() throws IOException {
    StringBuilder times = new StringBuilder();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      times.append(Math.exp(random.nextGaussian())).append('\n');
    }
    Invocation fit = Invocation.of("fit", Files.writeString(folder.resolve("times.txt"), times));
    List<String> best = fit.out().lines().filter(line -> line.startsWith("Best")).toList();
    assertThat(best).hasSize(2);
    assertThat(fit.err()).contains("--set \"PLACE:COLOUR:distribution=LogNormal mu=");
    Path fitted = folder.resolve("fitted.qpe");
    for (String line : best) {
      String setting = "CPU:token:distribution=" + line.substring(line.indexOf(": ") + 2);
      Invocation.of("convert", openQueue(), fitted, "--set", setting).succeeded();
      assertThat(Invocation.of("check", fitted, "--targets").out().lines()).contains(setting);
    }
  }

  /** By Pollaczek and Khinchine, M/E2/1 at a load of 0.5 with a mean service of 1 takes 1.75. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Erlang phases=2 rate=2",
        "coxian rate2 = 4 / 2 rate1=2 continue1=1",
        "Gamma shape=2 rate=2"
      })
  void aDistributionThatIsSetIsTheOneThatRuns(String distribution) {
    Invocation run =
        Invocation.of(
            "find",
            openQueue(),
            "--set",
            "CPU:token:distribution=" + distribution,
            "--least",
            "CPU:number-of-servers=1..1",
            "--where",
            "CPU:mean>=1.65",
            "--where",
            "CPU:mean<=1.85",
            "--seed",
            "1");
    assertThat(run.succeeded().out()).contains(" is 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distribution=Gamma                          | the form "Gamma alpha=X lambda=X"
          distribution=Gamma 2 3                      | the form "Gamma alpha=X lambda=X"
          distribution=Gamma alpha=2 alpha=3          | the form "Gamma alpha=X lambda=X"
          distribution=Gamma alpha=2 lambda=          | the form "Gamma alpha=X lambda=X"
          distribution=Exponential lambda=1 mean=2    | the form "Exponential lambda=X"
          distribution=Exponential 7 lambda=1         | the form "Exponential lambda=X"
          distribution=Coxian rate1=1 rate2=2 rate3=1 | the form "Coxian rate1=X continue1=X rate2=X"
          distribution=Replay                         | must start with one of [Exponential,
          distribution-function=Gamma                 | Did you mean "CPU:token:distribution"?
          capacity=3                                  | Did you mean "CPU:token:maximum-capacity"?
          """)
  void aMistypedSettingIsAnsweredWithTheRightForm(String setting, String answer) {
    Invocation check = Invocation.of("check", openQueue(), "--set", "CPU:token:" + setting);
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.err()).contains(answer);
  }

  private Path openQueue() {
    Path file = folder.resolve("queue.qpe");
    ModelFiles.save(Invocation.openQueue(0.5), null, file);
    return file;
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
