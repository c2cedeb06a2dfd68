package org.quipu.measurement;

import org.jspecify.annotations.Nullable;
import org.quipu.measurement.RunningTotals.Total;
import org.quipu.results.Estimate;

/**
 * The one figure by which a pool of paths is shown.
 *
 * @param per the total that it is a mean over; null for time
 */
record ShownFigure(
    String title, RunningTotals totals, Total total, @Nullable Total per, double significance) {
  /** The figure that is furthest from the precision, or else the first throughput. */
  static ShownFigure of(PrecisionRule.Look look) {
    PrecisionCheck.Figure figure = look.check().slowest;
    if (figure == null) {
      ObservedLocation location =
          look.evidence().collector.locations.stream()
              .filter(each -> !each.colors().isEmpty())
              .findFirst()
              .orElseThrow();
      figure = new PrecisionCheck.Figure(location, location.colors().get(0));
    }
    ObservedColor color = figure.color();
    double significance = color.settings.significance();
    if (color.totals instanceof FlowTotals || color.isWatched()) {
      String title = "Mean time in " + figure.name();
      return new ShownFigure(
          title, color.totals, Total.RESIDENCE_TIME, Total.DEPARTURES, significance);
    }
    return figure.location().level() >= Experiment.POPULATIONS && color.totals.population != null
        ? new ShownFigure(
            "Tokens in " + figure.name(), color.totals, Total.TOKEN_TIME, null, significance)
        : new ShownFigure(
            "Throughput of " + figure.name(), color.totals, Total.DEPARTURES, null, significance);
  }

  Estimate estimate(Estimator estimator) {
    return per == null
        ? estimator.rate(totals, total, significance)
        : estimator.pooledResidence(totals, significance);
  }

  double mean(double[] first, double[] last, double duration) {
    double units = per == null ? duration : totals.get(last, per) - totals.get(first, per);
    return (totals.get(last, total) - totals.get(first, total)) / units;
  }
}
