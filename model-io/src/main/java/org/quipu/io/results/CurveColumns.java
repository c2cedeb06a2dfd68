package org.quipu.io.results;

import java.util.ArrayList;
import java.util.List;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;

/** A distribution function as files hold it: in columns, since it has hundreds of points. */
record CurveColumns(
    List<Double> times, List<Double> shares, List<Double> halfWidths, double confidence) {
  static CurveColumns of(List<Histogram.Point> curve) {
    List<Estimate> shares = curve.stream().map(Histogram.Point::share).toList();
    return new CurveColumns(
        curve.stream().map(Histogram.Point::time).toList(),
        shares.stream().map(Estimate::value).toList(),
        shares.stream().map(Estimate::halfWidth).toList(),
        shares.stream()
            .filter(Estimate::hasInterval)
            .mapToDouble(Estimate::confidence)
            .findFirst()
            .orElse(Double.NaN));
  }

  /** The entry is where the columns were read, for the error if they do not fit together. */
  List<Histogram.Point> points(Entry entry) {
    if (shares.size() != times.size() || halfWidths.size() != times.size()) {
      throw entry.error("there must be one share and one half-width for each time.");
    }
    List<Histogram.Point> points = new ArrayList<>();
    for (int i = 0; i < times.size(); i++) {
      double halfWidth = halfWidths.get(i);
      points.add(
          new Histogram.Point(
              times.get(i),
              new Estimate(
                  shares.get(i), halfWidth, Double.isNaN(halfWidth) ? Double.NaN : confidence)));
    }
    return points;
  }
}
