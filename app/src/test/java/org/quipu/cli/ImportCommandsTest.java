package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.ResultFiles;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;

class ImportCommandsTest {
  private static final String LOOP =
"""
<pnml><net id="n"><place id="p" initialMarking="1"/><transition id="t"/>
<arc source="p" target="t"/><arc source="t" target="p"/></net></pnml>""";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("net.pnml"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run --length 10",
        "solve",
        "sweep --vary t:t:rate=1,2 --length 10",
        "find --least t:t:rate=1..2 --where t:throughput>=1"
      })
  void anOmissionStopsEveryCommandAlsoAfterConverting(String command) throws IOException {
    Path saved = folder.resolve("net.qpe");
    Invocation.of(
        "convert", file(LOOP.replace("id=\"t\"", "id=\"t\" rate=\"2\" guard=\"x\"")), saved);
    List<String> words = List.of(command.split(" "));

    Invocation refused = Invocation.of(words.get(0), saved, words.subList(1, words.size()));

    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.err()).contains("guard \"x\"", "--ignore-omissions");
    assertThat(Invocation.of("solve", saved, "--ignore-omissions"))
        .satisfies(
            solved -> {
              assertThat(solved.code()).isZero();
              assertThat(solved.err()).contains("Warning", "guard \"x\"");
            });
  }

  @Test
  void aNetWithAnOmissionCanBeDrawn() throws IOException {
    Path picture = folder.resolve("net.svg");

    Invocation drawn =
        Invocation.of(
            "convert", file(LOOP.replace("id=\"t\"", "id=\"t\" rate=\"2\" guard=\"x\"")), picture);

    assertThat(drawn.err()).contains("Warning", "guard \"x\"");
    assertThat(picture).exists();
  }

  @Test
  void anUntimedNetIsOfferedDelays() throws IOException {
    Path results = folder.resolve("out.json");

    assertThat(Invocation.of("run", file(LOOP), "--length", 10).err()).contains("--delays 1");
    Invocation.of("solve", file(LOOP), "--delays", 4, "-o", results);

    assertThat(
            ResultFiles.read(results)
                .at(LocationKind.TRANSITION, "t")
                .get(Metric.DEPARTURE_THROUGHPUT)
                .value())
        .isCloseTo(0.25, within(1e-12));
  }

  @Test
  void checkWarnsOfANetWithoutTokens() throws IOException {
    assertThat(Invocation.of("check", file(LOOP.replace("\"1\"", "\"0\""))).out())
        .contains("has no token");
  }

  @Test
  void convertingLeavesTheOriginalAlone() throws IOException {
    Path original = file(LOOP);

    assertThat(Invocation.of("convert", original, original).code()).isEqualTo(1);
    assertThat(original).hasContent(LOOP);
  }
}
