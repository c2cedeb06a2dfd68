package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.qpe.QpeWriter;
import org.quipu.io.results.JsonReader;
import org.quipu.io.results.ResultsCsv;
import org.quipu.io.results.ResultsTable;
import org.quipu.io.results.SimqpnLog;
import org.quipu.io.results.SimqpnReader;
import org.quipu.io.text.Numerals;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.results.Results;
import org.quipu.validation.Validator;

/**
 * Damaged input gives a value or a worded error, and nothing else. {@code -Dfuzz.rounds} goes on
 * longer.
 */
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);
  private static final List<String> VALUES =
      List.of(
          "",
          " ",
          "-1",
          "0",
          "1e999",
          "NaN",
          "99999999999999999999",
          "1,000",
          "#",
          "#a#",
          "((",
          "_job",
          "_think",
          "_ask.m",
          "_serve.job",
          "_i1",
          "subnet-place",
          "timed-transition",
          "Replay",
          "Coxian",
          "1.5",
          "3",
          "&#0;",
          "../x",
          "day");

  private final Random random = new Random(1);

  @TempDir Path folder;

  private String mutated(String text) {
    String changed = text;
    for (int i = random.nextInt(3); i >= 0 && changed.length() > 1; i--) {
      int at = random.nextInt(changed.length());
      changed =
          switch (random.nextInt(8)) {
            case 0 ->
                changed.substring(0, at) + (char) random.nextInt(128) + changed.substring(at + 1);
            case 1 ->
                replaceOne(changed, "(?m)^.*\n", line -> random.nextBoolean() ? "" : line + line);
            case 2 -> replaceOne(changed, " [\\w:-]+=\"[^\"]*\"", attribute -> "");
            case 3 ->
                replaceOne(
                    changed,
                    "(?<=: )[^,\n]+",
                    value ->
                        List.of("null", "[]", "{}", "[[1]]", "-1", "1e999").get(random.nextInt(6)));
            default ->
                replaceOne(
                    changed,
                    "(?<==\"|: \")[^\"]*",
                    value -> VALUES.get(random.nextInt(VALUES.size())));
          };
    }
    return changed;
  }

  private String replaceOne(String text, String pattern, UnaryOperator<String> change) {
    List<MatchResult> found = Pattern.compile(pattern).matcher(text).results().toList();
    if (found.isEmpty()) {
      return text;
    }
    MatchResult match = found.get(random.nextInt(found.size()));
    return text.substring(0, match.start())
        + change.apply(match.group())
        + text.substring(match.end());
  }

  /** Both outcomes must be common, or the mutations test little. */
  private void fuzz(String sample, Consumer<String> reader) {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutated(sample);
      try {
        reader.accept(text);
      } catch (FileException worded) {
        refused++;
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError("On this input:\n" + text, crash);
      }
    }
    assertThat(refused).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.1.0", "1.5"})
  void aModelThatOpensCanBeCheckedAndSaved(String version) {
    fuzz(
        Shop.with("2.1.0", version),
        text -> {
          OpenedModel model = Shop.open(text);
          Validator.check(model.net());
          ModelFormat.Written written = QpeWriter.write(model.net(), model, null);
          assertThat(written.keepsSource()).isTrue();
          assertThat(Shop.open(written.text()).net()).isEqualTo(model.net());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.simqpn", "a.json"})
  void resultsThatOpenCanBePrinted(String name) throws IOException {
    Results all = ResultFilesTest.sample();
    ResultFiles.write(
        new Results(all.summary(), all.locations().subList(0, 1), all.findings()),
        folder.resolve(name));
    fuzz(
        Files.readString(folder.resolve(name)),
        text -> {
          TextFile file = TextFile.decode(name, null, text.getBytes(StandardCharsets.UTF_8));
          Results results = name.endsWith("json") ? JsonReader.read(file) : SimqpnReader.read(file);
          assertThat(ResultsTable.of(results) + ResultsCsv.of(results) + SimqpnLog.of(results))
              .isNotEmpty();
        });
  }

  @Test
  void arithmeticHasAValueOrAWordedFault() {
    List<String> pieces =
        List.of(
            "1", "2.5", "e", "E9", ".", "x", "y", "#", "(", ")", "+", "-", "*", "/", "^", " ", ",",
            "名", "NaN");
    Scope scope =
        new Scope(
            List.of(
                new Parameter("x", Quantity.of(2), ""),
                new Parameter("y", new Quantity("y+1"), "")));
    int valued = 0;
    for (int round = 0; round < 20 * ROUNDS; round++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        Numerals.parse(text);
        scope.valueOf(new Quantity(round % 100 == 0 ? text.repeat(5000) : text));
        valued++;
      } catch (QuantityException worded) {
        assertThat(worded.getMessage()).isNotBlank();
      }
    }
    assertThat(valued).isGreaterThan(ROUNDS / 10);
  }
}
