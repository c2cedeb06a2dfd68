package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.results.ObservationFiles;
import org.quipu.io.results.SimqpnLog;
import org.quipu.io.text.Csv;
import org.quipu.measurement.ObservationSink;
import org.quipu.results.Batches;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Flow;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Measured;
import org.quipu.results.Metric;
import org.quipu.results.MovingAverage;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

class ResultFilesTest {
  private static final String NAME = "=1+\"<ä>\",&";

  @TempDir Path folder;

  static Results sample() {
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      metrics.put(
          metric,
          metric.ordinal() % 2 == 0
              ? Estimate.point(metric.ordinal() / 3.0)
              : new Estimate(1e-9 + metric.ordinal(), 0.25, 0.9));
    }
    ColorResults color =
        new ColorResults(
            "_c",
            "job",
            "#112233",
            metrics,
            new Batches(30, 1L << 40, 0.1),
            new Histogram(
                0.5,
                List.of(3L, 0L, 9L),
                1.25,
                Map.of(0.5, 1.0, 0.95, 1.5),
                List.of(
                    new Histogram.Point(0.1, Estimate.point(0)),
                    new Histogram.Point(1.0 / 3, new Estimate(0.5, 0.01, 0.9)))),
            List.of(new MovingAverage(5, List.of(1.0, 2.5), List.of(0.1, 0.2))));
    return new Results(
        new RunSummary(
            "day",
            "batch means",
            Long.MIN_VALUE,
            10,
            1e6,
            1,
            1L << 53,
            true,
            new RunSummary.Execution("sequential", "One cycle.", 1, 0.5)),
        Arrays.stream(LocationKind.values())
            .filter(kind -> kind != LocationKind.FLOW && kind != LocationKind.RESOURCE)
            .map(kind -> new Location(kind, "_p", NAME, 4, metrics, List.of(color)))
            .toList(),
        List.of(new Finding(Finding.Kind.GROWING_QUEUE, "_p", "It <grows>.")),
        new Overview(
                List.of(
                    new Flow(
                        NAME,
                        " Users ",
                        "job",
                        "It <forks>.",
                        new Location(LocationKind.FLOW, "_p/_c", NAME, 4, metrics, List.of(color)),
                        List.of("_p", "_q"))),
                List.of(
                    new Resource(
                        NAME,
                        Resource.Kind.POOL,
                        List.of(NAME, "B"),
                        new Estimate(0.8, 0.01, 0.9),
                        "_r")),
                List.of(NAME),
                new Estimate(1.25, 0.02, 0.9),
                "A remark.",
                "µs")
            .withMeasures(
                List.of(
                    new Measured(NAME, new Estimate(3, 0.5, 0.9), List.of("_p")),
                    new Measured("None", Estimate.point(Double.NaN), List.of()))));
  }

  private Path written(String name) {
    ResultFiles.write(sample(), folder.resolve(name));
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.simqpn", "a.JSON"})
  void resultsReadBackAsTheyWereInAnyEncoding(String name) throws IOException {
    Path file = written(name);
    assertThat(ResultFiles.read(file)).isEqualTo(sample());
    Files.writeString(
        file, "\r\n" + Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(ResultFiles.read(file)).isEqualTo(sample());
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path json =
        Files.writeString(
            written("a.json"),
            Files.readString(folder.resolve("a.json")).replace("\"version\": 1", "\"version\": 2"));
    assertThatThrownBy(() -> ResultFiles.read(json)).hasMessageContaining("newer Quipu");
  }

  @Test
  void namesInTheCsvStayTextAndTheSeedIsThere() throws IOException {
    List<Csv.Row> rows = Csv.parse(Files.readString(written("a.csv")), ',');
    assertThat(rows).allMatch(row -> row.cells().size() == 6);
    assertThat(rows).map(row -> row.cells().subList(0, 4)).doesNotHaveDuplicates();
    assertThat(rows)
        .map(Csv.Row::cells)
        .contains(
            List.of("qplace:queue", "'" + NAME, "job", "meanST", "11.000000001", "0.25"),
            List.of("run", "day", "", "seed", Long.toString(Long.MIN_VALUE), ""));
  }

  @Test
  void simqpnsOwnFileIsReadAndItsReportReproduced() throws IOException {
    Results results = ResultFiles.read(Shop.shared("qpme/results/ispass03.simqpn"));
    Location client = results.at(LocationKind.PLACE_QUEUE, "Client");
    assertThat(client.get(Metric.UTILIZATION).value()).isEqualTo(0.9436436338501194);
    assertThat(client.color("x1").get(Metric.MEAN_RESIDENCE_TIME))
        .isEqualTo(new Estimate(200.10735764935635, 0.8763637876138205, 0.95));
    // Counts and batches are not in the XML, and SimQPN has two means where we have one.
    Predicate<String> comparable =
        line -> !line.matches("(arrivCnt|Steady|meanST=.* stDev|Results).*|");
    assertThat(SimqpnLog.of(results).lines().filter(comparable))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Shop.shared("qpme/results/ispass03.log")).stream()
                .filter(comparable)
                .toList());
  }

  @Test
  void ourSimqpnHasTheElementsAndMetricsOfSimqpns() throws IOException {
    Path theirs = Shop.shared("qpme/results/ispass03.simqpn");
    ResultFiles.write(ResultFiles.read(theirs), folder.resolve("a.simqpn"));
    assertThat(outline(folder.resolve("a.simqpn"))).isEqualTo(outline(theirs));
  }

  private static List<String> outline(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.matches(" *<(observed-element|color|metric) .*"))
        .map(line -> line.replaceFirst(" value=.*", ""))
        .toList();
  }

  @Test
  void noNameLeadsOutOfTheObservationsFolder() throws IOException {
    Path inside = folder.resolve("deep/observations");
    ObservationFiles files = new ObservationFiles(inside);
    List<String> names =
        List.of(
            "../../x", "..\\x", "/x", "a/b", "a_b", "a%2Fb", "", "名".repeat(300), "名".repeat(301));
    for (String name : names) {
      try (ObservationSink.Series series = files.open(LocationKind.PLACE, name, name, 0)) {
        series.add(1.5);
      }
    }
    try (Stream<Path> all = Files.walk(folder)) {
      assertThat(all.filter(Files::isRegularFile))
          .hasSameSizeAs(names)
          .allSatisfy(file -> assertThat(file).hasParent(inside).hasContent("1.5"));
    }
  }
}
