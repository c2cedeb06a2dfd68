package org.quipu.ui.live.history;

import org.quipu.execution.RoundSnapshot.PlaceState;

/** What can be read off a place in every round, whatever its statistics level. */
public enum LiveMetric {
  POPULATION("Population"),
  UTILISATION("Utilisation"),
  THROUGHPUT("Throughput");

  private final String title;

  LiveMetric(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The total since time 0, whose slope is the reading. */
  double total(PlaceState place) {
    return switch (this) {
      case POPULATION -> place.tokenTime();
      case UTILISATION -> place.busyTime();
      case THROUGHPUT -> (double) place.departures();
    };
  }
}
