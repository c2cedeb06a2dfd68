package org.quipu.io.results;

import java.util.ArrayList;
import java.util.List;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.Results;

/** The shares of the requests that took at most each of the overview's times, in their order. */
record ShareWithin(Location location, String color, List<Estimate> shares) {
  /** Wherever any request took time at all; none if no times were asked for. */
  static List<ShareWithin> of(Results results) {
    List<Double> times = results.overview().within();
    List<ShareWithin> all = new ArrayList<>();
    for (Location location : times.isEmpty() ? List.<Location>of() : results.allLocations()) {
      for (ColorResults color : location.colors()) {
        Histogram histogram = color.histogram();
        if (histogram != null && histogram.mean() > 0 && !histogram.curve().isEmpty()) {
          all.add(
              new ShareWithin(
                  location,
                  color.name(),
                  times.stream().map(time -> histogram.shareWithin(time).orElseThrow()).toList()));
        }
      }
    }
    return all;
  }
}
