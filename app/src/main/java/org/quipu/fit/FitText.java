package org.quipu.fit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.quipu.fitting.Fit;
import org.quipu.fitting.Fitting;
import org.quipu.fitting.Sample;
import org.quipu.io.qpe.DistributionText;
import org.quipu.io.results.Figures;
import org.quipu.io.results.ResultsTable;
import org.quipu.net.Distribution;
import org.quipu.net.Quantity;

/** The words and the table for a fitting. */
public final class FitText {
  public static final List<String> HEADER =
      List.of("Distribution", "Fit", "Distance", "BIC over best", "Mean", "Variation", "Solvable");

  private FitText() {}

  public static String summary(Sample sample) {
    return String.format(
        Locale.ROOT,
        "%,d value%s from %s to %s, with mean %s and coefficient of variation %s.",
        sample.count(),
        sample.count() == 1 ? "" : "s",
        Figures.of(sample.min(), 4),
        Figures.of(sample.max(), 4),
        Figures.of(sample.mean(), 4),
        Figures.of(sample.variation(), 3));
  }

  /** A clause of the reader's, as a sentence. */
  public static String sentence(String clause) {
    return clause.substring(0, 1).toUpperCase(Locale.ROOT)
        + clause.substring(1)
        + (clause.endsWith(".") ? "" : ".");
  }

  static String name(Fit fit) {
    return fit.distribution().family().title();
  }

  static String verdict(Fit fit) {
    return fit.verdict().name().toLowerCase(Locale.ROOT);
  }

  /** The cells under {@link #HEADER}. */
  public static List<String> row(Fitting fitting, Fit fit) {
    double behind = fit.score() - fitting.fits().get(0).score();
    return List.of(
        name(fit),
        verdict(fit),
        String.format(Locale.ROOT, "%.4f", fit.distance()),
        Double.isNaN(behind) ? "" : String.format(Locale.ROOT, "%,.1f", behind),
        figure(fit.mean()),
        figure(fit.variation()),
        fit.phases() == 0 ? "" : fit.phases() + (fit.phases() == 1 ? " phase" : " phases"));
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? Figures.of(value, 4) : "infinite";
  }

  /** With the editor's names. */
  public static String parameters(Fit fit) {
    Distribution distribution = fit.distribution();
    return distribution.numberNames().stream()
        .map(name -> name + " " + Figures.of(value(distribution, name), 4))
        .collect(Collectors.joining(", "));
  }

  static double value(Distribution distribution, String name) {
    return distribution.numbers().getOrDefault(name, Quantity.ZERO).literal().orElse(Double.NaN);
  }

  /** The report of the command, whose parameters have their names in files. */
  public static String report(Fitting fitting) {
    List<List<String>> rows = fitting.fits().stream().map(fit -> row(fitting, fit)).toList();
    StringBuilder out = new StringBuilder(summary(fitting.sample())).append("\n\n");
    out.append(new ResultsTable.Section(2, HEADER, rows).text(true)).append('\n');
    Fit best = fitting.fits().get(0);
    out.append("Best: ").append(spelt(best)).append('\n');
    fitting
        .bestPhaseType()
        .filter(fit -> !fit.equals(best))
        .ifPresent(
            fit ->
                out.append("Best for solve (%s): %s".formatted(verdict(fit), spelt(fit)))
                    .append('\n'));
    return out.toString();
  }

  private static String spelt(Fit fit) {
    return DistributionText.of(fit.distribution());
  }
}
