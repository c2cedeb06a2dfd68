package org.quipu.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.charts.CurveChart;
import org.quipu.query.Query.Aggregation;
import org.quipu.query.Query.Cell;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

class QueryTest {
  private static Location place(String name, double a, double b) {
    return new Location(
        LocationKind.PLACE, name, name, 2, Map.of(), List.of(color("a", a), color("b", b)));
  }

  private static ColorResults color(String name, double population) {
    return ColorResults.of(
        name, name, "#000000", Map.of(Metric.MEAN_POPULATION, new Estimate(population, 3, 0.95)));
  }

  private static NamedRun run(String name, Location... locations) {
    RunSummary summary =
        new RunSummary("", "", 1, 0, 1, 1, 0, false, new RunSummary.Execution("", "", 1, 0));
    return new NamedRun(name, new Results(summary, List.of(locations), List.of()), null);
  }

  private static List<Cell> cells(
      Set<String> colors, Aggregation locations, Aggregation overColors) {
    return new Query(Set.of(), colors, Metric.MEAN_POPULATION, locations, overColors)
        .cells(run("", place("P", 1, 2), place("Q", 10, 20)).results());
  }

  @Test
  void locationsAndColoursAreFilteredAndAggregatedSeparately() {
    assertThat(cells(Set.of("b"), Aggregation.EACH, Aggregation.EACH))
        .map(Cell::label)
        .containsExactly("P, b", "Q, b");
    assertThat(cells(Set.of(), Aggregation.EACH, Aggregation.SUM))
        .containsExactly(
            new Cell("P", "", new Estimate(3, 6, 0.95), false),
            new Cell("Q", "", new Estimate(30, 6, 0.95), false));
    assertThat(cells(Set.of(), Aggregation.AVERAGE, Aggregation.EACH))
        .map(cell -> cell.estimate().value())
        .containsExactly(5.5, 11.0);
    assertThat(cells(Set.of(), Aggregation.SUM, Aggregation.AVERAGE))
        .map(cell -> cell.estimate().value())
        .containsExactly(16.5);
  }

  @Test
  void aDifferenceIsSignificantBeyondTheRootOfTheSquaredHalfWidths() {
    Answer answer =
        RunComparison.of(
            List.of(run("old", place("P", 10, 10)), run("new", place("P", 14, 15))),
            Query.all(Metric.MEAN_POPULATION));
    assertThat(answer.table().rows())
        .containsExactly(
            List.of("P, a", 10.0, 3.0, 14.0, 3.0, 4.0, 40.0, "no"),
            List.of("P, b", 10.0, 3.0, 15.0, 3.0, 5.0, 50.0, "yes"));
  }

  @Test
  void aHistogramBecomesADensityAndADistribution() {
    Histogram histogram = new Histogram(0.5, List.of(1L, 3L, 0L), 0.6, Map.of());
    assertThat(TimeViews.density(histogram))
        .map(CurveChart.Point::y)
        .containsExactly(0.5, 0.5, 1.5, 1.5);
    assertThat(TimeViews.cumulative(histogram))
        .map(CurveChart.Point::y)
        .containsExactly(0.0, 0.25, 1.0);
  }

  @Test
  void theCurveOfAnExponentialTimeGivesItsDensityAndTailWhateverTheBuckets() {
    List<Histogram.Point> curve =
        IntStream.rangeClosed(0, 400)
            .mapToObj(i -> new Histogram.Point(i / 40.0, Estimate.point(1 - Math.exp(-i / 40.0))))
            .toList();
    Histogram histogram = new Histogram(100, List.of(1_000_000L), 1, Map.of(), curve);
    // A bin is 0.07 wide, over which the density falls by 7%.
    assertThat(TimeViews.density(histogram))
        .hasSizeGreaterThan(100)
        .allSatisfy(at -> assertThat(at.y() / Math.exp(-at.x())).isBetween(0.95, 1.05));
    assertThat(TimeViews.tail(histogram))
        .hasSize(401)
        .allSatisfy(at -> assertThat(Math.log(at.y()) + at.x()).isBetween(-1e-9, 1e-9));
    CurveChart chart =
        new CurveChart(
            "T",
            "t",
            CurveChart.Style.LOGARITHMIC,
            List.of(new CurveChart.Curve("", TimeViews.tail(histogram))));
    assertThat(chart.svg(chart.naturalArea())).contains(">0.1<", ">0.01<", ">0.001<");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -5, 1e-320, 1e308, Double.POSITIVE_INFINITY})
  void chartsTakeAnyNumberAndKeepNamesAsText(double value) {
    NamedRun run = run("", place("<b>", value, 1e-310));
    for (Answer answer :
        List.of(
            MetricViews.bars(run, Query.all(Metric.MEAN_POPULATION)),
            MetricViews.pie(run, Query.all(Metric.MEAN_POPULATION)))) {
      assertThat(answer.chart().svg(answer.chart().naturalArea()))
          .contains("&lt;b&gt;")
          .doesNotContain("NaN");
    }
  }
}
