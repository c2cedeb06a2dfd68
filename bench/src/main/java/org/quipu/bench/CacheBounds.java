package org.quipu.bench;

import java.util.List;
import java.util.Objects;
import org.quipu.execution.Run;
import org.quipu.execution.SliceView;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.simulation.Matching;
import org.quipu.simulation.Simulation;
import org.quipu.speed.CaseStudies;

/**
 * An LRU cache's hit rate while the fix-up goes on, with the bounds of Kiesling (2005), section
 * 8.4.1: every hit so far is one, and each line that a slice has not filled may hide another.
 */
public final class CacheBounds {
  private static final int PAGES = 32;
  private static final int LINES = 16;
  private static final int REQUESTS = 4096;
  private static final int SLICES = 16;

  private CacheBounds() {}

  public static void main(String[] arguments) {
    Simulation simulation =
        Simulation.of(CaseStudies.cache(CaseStudies.trace(PAGES, REQUESTS, 1), PAGES, LINES));
    Table.header("Mean fix-up, requests", "Hit rate at least, %", "At most, %");
    try (Run run =
        simulation.start(FixUpOverhead.sliced(Matching.COUPLED, REQUESTS + 0.5, SLICES))) {
      run.setRoundEvents(2 * SLICES);
      double next = 0;
      for (boolean more = true; more; ) {
        more = run.advance();
        List<SliceView> slices = run.slices();
        double fixUp =
            slices.stream().mapToDouble(slice -> slice.measured() - slice.body()).sum()
                / (SLICES - 1);
        boolean allHaveRun = slices.stream().allMatch(slice -> slice.measured() >= slice.body());
        if (!more || (allHaveRun && fixUp >= next)) {
          next = Math.max(5, 2 * fixUp);
          double hits =
              run.results().at(LocationKind.TRANSITION, "hit").get(Metric.DEPARTURES).value();
          double undecided =
              slices.stream()
                  .skip(1)
                  .mapToDouble(slice -> Objects.requireNonNull(slice.paths()).deviation())
                  .map(lines -> Double.isNaN(lines) ? LINES : lines)
                  .sum();
          Table.row(fixUp, 100 * hits / REQUESTS, 100 * (hits + undecided) / REQUESTS);
        }
      }
    }
  }
}
