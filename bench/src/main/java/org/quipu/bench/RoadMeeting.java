package org.quipu.bench;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quipu.execution.Run;
import org.quipu.execution.SliceView;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.speed.CaseStudies;

/**
 * Flow against density on a Nagel-Schreckenberg road, and how soon a slice that starts empty meets
 * the one before it, as in table 9.1 of Kiesling (2005). Times are in crossings of an empty road.
 */
public final class RoadMeeting {
  private static final int TOP_SPEED = 5;
  private static final int SLICES = 21;

  /** His slices of 2,000 steps on 2,000 cells. */
  private static final double CROSSINGS_IN_A_SLICE = 4.5;

  private RoadMeeting() {}

  /** The argument is the number of cells, 60 by default. */
  public static void main(String[] arguments) {
    int cells = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
    double crossing = cells / (TOP_SPEED - 0.5);
    Table.header(
        "Arrivals", "Flow", "Density", "Met, %", "Exactly, after", "By the number of cars, after");
    for (double arrivals : new double[] {0.1, 0.2, 0.3, 0.4}) {
      RunOptions options =
          FixUpOverhead.sliced(Matching.COUPLED, SLICES * CROSSINGS_IN_A_SLICE * crossing, SLICES);
      try (Run run = Simulation.of(CaseStudies.road(cells, TOP_SPEED, arrivals)).start(options)) {
        run.finish();
        Results results = run.results();
        List<SliceView.Paths> met =
            run.slices().stream()
                .map(slice -> Objects.requireNonNull(slice.paths()))
                .filter(paths -> !Double.isNaN(paths.meeting()))
                .toList();
        Table.row(
            arrivals,
            results.at(LocationKind.TRANSITION, "enter").get(Metric.DEPARTURE_THROUGHPUT).value(),
            results.at(LocationKind.PLACE, "Road").get(Metric.MEAN_POPULATION).value() / cells,
            100.0 * met.size() / (SLICES - 1),
            met.stream().mapToDouble(SliceView.Paths::meeting).average().orElse(Double.NaN)
                / crossing,
            met.stream().mapToDouble(RoadMeeting::equalCounts).average().orElse(Double.NaN)
                / crossing);
      }
    }
  }

  /** When his local density with one bin first shows no deviation. */
  private static double equalCounts(SliceView.Paths paths) {
    return IntStream.range(0, paths.correction().size())
        .filter(sample -> paths.correction().get(sample).equals(paths.first().get(sample)))
        .mapToDouble(paths.times()::get)
        .findFirst()
        .orElse(paths.meeting());
  }
}
