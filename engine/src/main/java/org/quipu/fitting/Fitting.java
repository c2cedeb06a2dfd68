package org.quipu.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quipu.compile.Law;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Quantity;
import org.quipu.net.Scope;
import org.quipu.sampling.LawMoments;
import org.quipu.sampling.LawShape;

/**
 * The distributions that were fitted to some times.
 *
 * @param fits the best of each family, the best first; never empty
 */
public record Fitting(Sample sample, List<Fit> fits, List<Caveat> caveats) {
  /** Kolmogorov's 5% point. Fitted parameters make false alarms much rarer than that. */
  private static final double KOLMOGOROV = 1.36;

  private static final double CLOSE_DISTANCE = 0.015;
  private static final int FEW_VALUES = 30;
  private static final int PLOT_POINTS = 160;
  private static final int QUANTILES = 80;
  private static final int DISTANCE_POINTS = 4000;
  private static final int DIGITS = 8;

  /**
   * Fits every family. A few negative values count as 0, as they do in a run.
   *
   * @throws IllegalArgumentException if the values are too few, or are not times
   */
  public static Fitting of(Sample measured) {
    int n = measured.count();
    int negative = measured.below(0);
    if (n < 2) {
      throw new IllegalArgumentException("It takes at least two values to fit a distribution.");
    }
    if (negative > 0.05 * n) {
      throw new IllegalArgumentException(
          "Times cannot be negative, but %s of the %s values %s, down to %s. Check the column."
              .formatted(negative, n, negative == 1 ? "is" : "are", brief(measured.min())));
    }
    Sample sample =
        negative == 0
            ? measured
            : new Sample(
                IntStream.range(0, n).mapToDouble(i -> Math.max(0, measured.value(i))).toArray());
    if (sample.variation() < 1e-6 || sample.mean() < 1e-100) {
      Distribution constant = Distribution.deterministic(sample.mean());
      Fit fit =
          new Fit(
              constant,
              Double.NaN,
              Double.NaN,
              0,
              Fit.Verdict.GOOD,
              sample.mean(),
              0,
              0,
              List.of(),
              List.of());
      return new Fitting(sample, List.of(fit), List.of());
    }
    List<Fit> fits = ranked(sample);
    List<Caveat> caveats = new ArrayList<>(Independence.check(sample));
    addCaveats(sample, fits, negative, caveats);
    caveats.sort(Comparator.comparing(Caveat::kind));
    return new Fitting(sample, fits, List.copyOf(caveats));
  }

  /** The best fit that the exact methods can take. */
  public Optional<Fit> bestPhaseType() {
    return fits.stream().filter(fit -> fit.phases() > 0).findFirst();
  }

  static double score(double logLikelihood, int parameters, int count) {
    return parameters * Math.log(count) - 2 * logLikelihood;
  }

  private static List<Fit> ranked(Sample sample) {
    Likelihood likelihood = new Likelihood(sample);
    List<FittedForm> candidates =
        new ArrayList<>(new StandardFamilies(sample, likelihood).fitted());
    double exponential = likelihood.of(candidates.get(0));
    for (FittedForm candidate : new PhaseTypeFamilies(sample, likelihood).fitted()) {
      // One that is no likelier than the exponential has only become that.
      if (likelihood.of(candidate) > exponential + 0.1) {
        candidates.add(candidate);
      }
    }
    record Scored(FittedForm candidate, double logLikelihood, double score) {}
    List<Scored> scored = new ArrayList<>();
    for (FittedForm candidate : candidates) {
      double value = likelihood.of(candidate);
      // Two phases can be written either way, and the hyperexponential is the plainer.
      double handicap = candidate.distribution().family() == Family.COXIAN ? 0.05 : 0;
      if (Double.isFinite(value)) {
        scored.add(
            new Scored(
                candidate, value, score(value, candidate.parameters(), sample.count()) + handicap));
      }
    }
    scored.sort(Comparator.comparingDouble(Scored::score));
    Set<Family> seen = EnumSet.noneOf(Family.class);
    List<Fit> fits = new ArrayList<>();
    for (Scored one : scored) {
      if (seen.add(one.candidate().distribution().family())) {
        fits.add(judged(sample, one.candidate(), one.logLikelihood(), one.score()));
      }
    }
    return List.copyOf(fits);
  }

  private static Fit judged(
      Sample sample, FittedForm candidate, double logLikelihood, double score) {
    Distribution distribution = shortened(candidate.distribution());
    Law law = Law.of(distribution, new Scope(List.of()));
    double distance = distance(sample, candidate);
    Fit.Verdict verdict =
        distance <= KOLMOGOROV / Math.sqrt(sample.count())
            ? Fit.Verdict.GOOD
            : distance <= CLOSE_DISTANCE ? Fit.Verdict.CLOSE : Fit.Verdict.POOR;
    int phases =
        switch (law.family()) {
          case EXPONENTIAL -> 1;
          case ERLANG -> (int) law.number("phases");
          case HYPEREXPONENTIAL, COXIAN -> law.numbered("rate").length;
          default -> 0;
        };
    double mean = LawShape.mean(law);
    double variation =
        law.family() == Family.NORMAL
            ? law.number("deviation") / law.number("mean")
            : LawMoments.variation(law);
    return new Fit(
        distribution,
        logLikelihood,
        score,
        distance,
        verdict,
        mean,
        variation,
        phases,
        density(sample, candidate),
        quantiles(sample, candidate));
  }

  /** With no more digits than a person wants to see in a field. */
  private static Distribution shortened(Distribution exact) {
    Distribution shortened = exact;
    for (String name : exact.numberNames()) {
      double value = exact.numbers().getOrDefault(name, Quantity.ZERO).literal().orElse(0);
      shortened = shortened.withNumber(name, Quantity.of(rounded(value, DIGITS).doubleValue()));
    }
    return shortened;
  }

  /** Kolmogorov and Smirnov's, at the edges of what a rounded value stands for. */
  private static double distance(Sample sample, FittedForm candidate) {
    int n = sample.count();
    double half = sample.resolution() / 2;
    double largest = 0;
    for (int rank = 0; rank < n; rank += Math.max(1, n / DISTANCE_POINTS)) {
      double value = sample.ranked(rank);
      double under = value == 0 ? 0 : candidate.cumulative().applyAsDouble(value - half);
      double upTo = candidate.cumulative().applyAsDouble(value + half);
      largest = Math.max(largest, Math.abs(under - (double) sample.below(value - half) / n));
      if (value + half > 0) {
        largest =
            Math.max(
                largest, Math.abs(upTo - (double) sample.below(Math.nextUp(value + half)) / n));
      }
    }
    return largest;
  }

  private static List<Fit.Point> density(Sample sample, FittedForm candidate) {
    List<Sample.Bar> bars = sample.histogram();
    double from = bars.get(0).from();
    double step = (bars.get(bars.size() - 1).to() - from) / PLOT_POINTS;
    return IntStream.range(0, PLOT_POINTS)
        .mapToDouble(i -> from + (i + 0.5) * step)
        .mapToObj(x -> new Fit.Point(x, Math.exp(candidate.logDensity().applyAsDouble(x))))
        .toList();
  }

  /** The shares crowd towards both ends, where a fit fails first. */
  private static List<Fit.Point> quantiles(Sample sample, FittedForm candidate) {
    int n = sample.count();
    return IntStream.range(0, Math.min(n, QUANTILES))
        .map(
            i ->
                n <= QUANTILES
                    ? i
                    : (int) (n * Math.pow(Math.sin(Math.PI / 2 * (i + 1) / (QUANTILES + 1)), 2)))
        .distinct()
        .mapToObj(
            rank ->
                new Fit.Point(
                    candidate.quantile((rank + 0.5) / n, sample.mean()), sample.ranked(rank)))
        .toList();
  }

  private static void addCaveats(
      Sample sample, List<Fit> fits, int negative, List<Caveat> caveats) {
    int n = sample.count();
    Fit best = fits.get(0);
    String name = best.distribution().family().title();
    if (fits.stream().allMatch(fit -> fit.verdict() == Fit.Verdict.POOR)) {
      caveats.add(
          new Caveat(
              Caveat.Kind.NONE_FITS,
              ("None of the distributions fits: even for the best, %s, the share of values below some"
                      + " time is off by %s percentage points. Replay the data, or split them by kind"
                      + " of request.")
                  .formatted(name, brief(100 * best.distance()))));
    } else if (Math.abs(best.mean() - sample.mean())
        > Math.max(0.05 * sample.mean(), 2 * sample.deviation() / Math.sqrt(n))) {
      caveats.add(
          new Caveat(
              Caveat.Kind.MEAN_MISSED,
              "The best fit, %s, has the mean %s, and the values have %s. That changes the load, so compare the tails in the Q-Q plot."
                  .formatted(name, brief(best.mean()), brief(sample.mean()))));
    }
    if (n < FEW_VALUES) {
      caveats.add(
          new Caveat(
              Caveat.Kind.FEW_VALUES,
              n + " values are too few to tell the families apart. Measure a hundred or more."));
    }
    int zeros = sample.below(Double.MIN_VALUE);
    if (negative > 0 || (zeros > 0 && sample.resolution() == 0)) {
      caveats.add(
          new Caveat(
              Caveat.Kind.ZEROS,
              "Values of 0 or less are taken as times too short to measure. They are %s of the %s."
                  .formatted(zeros, n)));
    }
  }

  static String brief(double value) {
    return Double.isFinite(value)
        ? Quantity.of(rounded(value, 3).doubleValue()).text()
        : "infinity";
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits));
  }
}
