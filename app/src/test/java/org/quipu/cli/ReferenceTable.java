package org.quipu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.quipu.io.results.ResultsCsv;
import org.quipu.io.text.Csv;
import org.quipu.results.Results;

/**
 * SimQPN's means and standard deviations for one of QPME's examples. A run agrees when each figure
 * is within 5 standard deviations plus 1% of the mean.
 */
public final class ReferenceTable {
  /**
   * Where the table has 0 ± 0 for something rare but possible, the exact means. In ispass03, a
   * request waits for a connection when 40 others hold one. SimQPN sees that in one run of six.
   */
  static final Map<List<String>, Double> RARE =
      Map.of(
          List.of("ispass03", "qplace:depository", "WLS-CPU", "x1", "meanTkPop"), 4.796e-5,
          List.of("ispass03", "qplace:depository", "WLS-CPU", "x1", "meanST"), 3.357e-3);

  /**
   * Such a figure is 0 in most runs and large in a few, so deviations say little about it. Whatever
   * its distribution, it exceeds its mean over this chance with at most this chance (Markov).
   */
  private static final double FALSE_ALARM = 0.01;

  private ReferenceTable() {}

  public static void assertAgrees(Results results, String model) throws IOException {
    assertAgrees(results, model, same -> same);
  }

  /** The same for results whose places have other names than the table's. */
  static void assertAgrees(Results results, String model, UnaryOperator<String> rename)
      throws IOException {
    Map<List<String>, Double> values = figures(results, model, rename);
    List<Csv.Row> rows =
        Csv.parse(Files.readString(Invocation.shared("qpme/results/" + model + ".tsv")), '\t');
    List<String> misses = new ArrayList<>();
    for (Csv.Row row : rows.subList(1, rows.size())) {
      List<String> cells = row.cells();
      List<String> key = List.of(model, cells.get(0), cells.get(1), cells.get(2), cells.get(3));
      double mean = Double.parseDouble(cells.get(4));
      double value = values.getOrDefault(key, Double.NaN);
      Double exact = RARE.get(key);
      boolean agrees =
          exact == null
              ? Math.abs(value - mean)
                  <= 5 * Double.parseDouble(cells.get(5)) + 0.01 * Math.abs(mean)
              : value >= 0 && value <= exact / FALSE_ALARM;
      if (!agrees) {
        misses.add(cells + " but was " + value);
      }
    }
    assertThat(rows).hasSizeGreaterThan(10);
    assertThat(misses).isEmpty();
  }

  /** By model, kind of location, name, colour and metric. */
  static Map<List<String>, Double> figures(
      Results results, String model, UnaryOperator<String> rename) {
    Map<List<String>, Double> values = new HashMap<>();
    for (Csv.Row row : Csv.parse(ResultsCsv.rows(results, ""), ',')) {
      List<String> cells = row.cells();
      values.put(
          List.of(model, cells.get(0), rename.apply(cells.get(1)), cells.get(2), cells.get(3)),
          cells.get(4).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(4)));
    }
    return values;
  }
}
