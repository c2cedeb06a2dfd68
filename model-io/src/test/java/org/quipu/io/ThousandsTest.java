package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.results.Results;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/** 1,200 and 1.200 mean what the file's other numbers show, or else get a message. */
class ThousandsTest {
  private static final String SERVICE = "distribution-function=\"Deterministic\" p1=\"0.5\"";

  @TempDir Path folder;

  private static String messages(List<Problem> problems) {
    return String.join("\n", problems.stream().map(Problem::message).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.5;1.200     | 0.5 1.2     | false
          1.125;2.375   | 1.125 2.375 | false
          0.000;1.000   | 0 1         | false
          0,5;1,200     | 0.5 1.2     | false
          1.350,5;1.200 | 1350.5 1200 | false
          1.350,5;1,200 | 1350.5 1.2  | false
          1,350.5;1,200 | 1350.5 1200 | false
          1.000.000;1.200 | 1e6 1200  | false
          950,5;1.200   | 950.5 1.2   | true
          950;1.200     | 950 1.2     | true
          1.000;2.000   | 1 2         | true
          """)
  void inADataFile(String content, String values, boolean doubted) throws IOException {
    Files.writeString(folder.resolve("times.txt"), content);
    String text = Shop.with(SERVICE, "distribution-function='Replay' replay_filename='times.txt'");

    OpenedModel model = ModelFiles.open(Files.writeString(folder.resolve("m.qpe"), text));

    assertThat(Shop.served(model.net()).service().series().get("values").values())
        .isEqualTo(Arrays.stream(values.split(" ")).map(Double::valueOf).toList());
    assertThat(messages(model.warnings())).matches(doubted ? ".*times.txt.*If 1\\d00 was.*" : "");
  }

  @Test
  void aModelsDecimalCommasExplainACommaAndCastDoubtOnAPoint() {
    OpenedModel comma = Shop.open(Shop.with("\"0.25\"", "\"0,25\"", "\"0.5\"", "\"1,250\""));
    assertThat(Shop.served(comma.net()).service().numbers().get("value").literal()).hasValue(1.25);
    assertThat(comma.warnings()).isEmpty();

    OpenedModel point = Shop.open(Shop.with("\"0.25\"", "\"0,25\"", "\"0.5\"", "\"1.250\""));
    assertThat(messages(point.warnings())).contains("Line 26", "read as 1.25. If 1250 was meant");

    assertThat(Shop.open(Shop.with("\"0.5\"", "\"1.250\"", "\"ask\"", "\"1,2\"")).warnings())
        .isEmpty();
  }

  @Test
  void quipusOwnDistributionsTakeDecimalCommasToo() {
    String erlang = "quipu:distribution='Erlang' quipu:phases='2' quipu:rate='0,5'";
    assertThat(Shop.served(Shop.open(Shop.with(SERVICE, erlang)).net()).service())
        .isEqualTo(Distribution.erlang(2, 0.5));
  }

  @Test
  void aCountOrALengthWithThreeZerosIsReadAsDecimalWithAWarning() {
    Net typed = Shop.open(Shop.with("\"5\" dist", "\"5.000\" dist", "\"1E3\"", "\"10.000\"")).net();
    assertThat(Validator.check(typed)).noneMatch(Problem::isError);
    assertThat(messages(Validator.check(typed))).contains("If 5000 was", "If 10000 was");

    Net named =
        Targets.set(Shop.NET, Map.of("CPU:number-of-servers", "cores"))
            .withParameters(List.of(new Parameter("cores", new Quantity("1.000"), "")));
    assertThat(messages(Validator.check(named))).contains("CPU", "read as 1. If 1000 was meant");

    assertThat(messages(Shop.open(Shop.with("\"200\"", "\"2.000\"")).warnings()))
        .contains("queueBatchSize", "If 2000 was meant");
  }

  private Results results(String warmUp, String length) throws IOException {
    String json = "{'format': 'quipu-results', 'version': 1, 'warmUp': '%s', 'length': '%s'}";
    return ResultFiles.read(
        Files.writeString(
            folder.resolve("r.json"), json.formatted(warmUp, length).replace('\'', '"')));
  }

  @Test
  void inResults() throws IOException {
    assertThat(results("0,5", "1,250").summary().length()).isEqualTo(1.25);
    assertThat(results("1.000,5", "1.250").summary().length()).isEqualTo(1250);
    assertThat(results("0.5", "1.250").findings()).isEmpty();
    assertThat(results("0,5", "1.250").findings().get(0).message()).contains("If 1250 was meant");
    assertThatThrownBy(() -> results("0.5", "1,250")).hasMessageContaining("1250 or 1.250");
  }
}
