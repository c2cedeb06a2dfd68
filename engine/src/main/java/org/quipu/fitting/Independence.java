package org.quipu.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.quipu.compile.Phrases;

/**
 * Tests whether values drift or depend on those before them, which no fitted distribution can show.
 * It looks at ranks, so a heavy tail raises no false alarm. An effect must be both significant and
 * large enough to matter, since a million values make almost anything significant.
 */
final class Independence {
  private static final double FALSE_ALARMS = 0.001;
  private static final int PARTS = 5;
  private static final int BATCHES_A_PART = 10;
  private static final int LAGS = 10;
  private static final double LEAST_CORRELATION = 0.05;
  private static final double LEAST_SHIFT_OF_RANK = 0.02;

  private final Sample sample;

  /** From -1/2 to 1/2, with ties at their middle. */
  private final double[] ranks;

  private Independence(Sample sample) {
    this.sample = sample;
    ranks = new double[sample.count()];
    for (int i = 0; i < ranks.length; i++) {
      double value = sample.value(i);
      int first = sample.below(value);
      boolean tied = first + 1 < ranks.length && sample.ranked(first + 1) == value;
      int end = tied ? sample.below(Math.nextUp(value)) : first + 1;
      ranks[i] = (first + end) / 2.0 / ranks.length - 0.5;
    }
  }

  static List<Caveat> check(Sample sample) {
    if (sample.count() < 4 * PARTS) {
      return List.of();
    }
    if (IntStream.range(0, sample.count()).allMatch(i -> sample.value(i) == sample.ranked(i))) {
      return List.of(
          new Caveat(
              Caveat.Kind.DRIFT,
              "The values never fall, so they drift or were sorted. If they are timestamps, fit the"
                  + " gaps between them."));
    }
    Independence test = new Independence(sample);
    List<Caveat> caveats = new ArrayList<>();
    test.checkDrift(caveats);
    test.checkCorrelation(caveats);
    return caveats;
  }

  /** An analysis of variance of batch means, which allows for correlation within a batch. */
  private void checkDrift(List<Caveat> caveats) {
    int each = Math.min(BATCHES_A_PART, ranks.length / PARTS);
    int batches = PARTS * each;
    double[] means = new double[batches];
    Arrays.setAll(
        means,
        i -> Arrays.stream(ranks, edge(i, batches), edge(i + 1, batches)).average().orElse(0));
    double[] parts = new double[PARTS];
    Arrays.setAll(parts, i -> Arrays.stream(means, i * each, (i + 1) * each).sum() / each);
    double between = each * Arrays.stream(parts).map(mean -> mean * mean).sum() / (PARTS - 1);
    double within =
        IntStream.range(0, batches).mapToDouble(i -> Math.pow(means[i] - parts[i / each], 2)).sum()
            / (batches - PARTS);
    var range = Arrays.stream(parts).summaryStatistics();
    if (range.getMax() - range.getMin() < LEAST_SHIFT_OF_RANK
        || FDistribution.of(PARTS - 1, batches - PARTS).survivalProbability(between / within)
            > FALSE_ALARMS) {
      return;
    }
    List<String> levels = IntStream.range(0, PARTS).mapToObj(this::meanOfPart).toList();
    caveats.add(
        new Caveat(
            Caveat.Kind.DRIFT,
            "The values drift: the means of their five successive parts are "
                + Phrases.list(levels)
                + ". One distribution does not describe them all. Fit a steady period, or replay"
                + " the data."));
    // What is left of the ranks shows whether they are correlated besides.
    Arrays.setAll(ranks, i -> ranks[i] - means[(int) ((long) i * batches / ranks.length)]);
  }

  private String meanOfPart(int part) {
    return Fitting.brief(
        IntStream.range(edge(part, PARTS), edge(part + 1, PARTS))
            .mapToDouble(sample::value)
            .average()
            .orElse(0));
  }

  private int edge(int piece, int pieces) {
    return (int) (((long) piece * ranks.length + pieces - 1) / pieces);
  }

  /** Ljung and Box's test. Batch means that were taken off leave a bias in a short series. */
  private void checkCorrelation(List<Caveat> caveats) {
    int n = ranks.length;
    double variance = Arrays.stream(ranks).map(rank -> rank * rank).sum();
    if (!(variance > 0) || (!caveats.isEmpty() && n < 100 * PARTS * BATCHES_A_PART)) {
      return;
    }
    int lags = Math.min(LAGS, n / 10);
    double statistic = 0;
    double strongest = 0;
    int strongestLag = 1;
    for (int lag = 1; lag <= lags; lag++) {
      double sum = 0;
      for (int i = lag; i < n; i++) {
        sum += ranks[i] * ranks[i - lag];
      }
      double correlation = sum / variance;
      statistic += n * (n + 2.0) * correlation * correlation / (n - lag);
      if (Math.abs(correlation) > Math.abs(strongest)) {
        strongest = correlation;
        strongestLag = lag;
      }
    }
    if (Math.abs(strongest) >= LEAST_CORRELATION
        && ChiSquaredDistribution.of(lags).survivalProbability(statistic) < FALSE_ALARMS) {
      caveats.add(
          new Caveat(
              Caveat.Kind.CORRELATION,
              String.format(
                  Locale.ROOT,
                  "The values are correlated: the rank correlation at lag %d is %.2f. A fitted"
                      + " distribution draws them independently, which can make waits far %s than"
                      + " they are. Replay the data to keep their order.",
                  strongestLag,
                  strongest,
                  strongest > 0 ? "shorter" : "longer")));
    }
  }
}
