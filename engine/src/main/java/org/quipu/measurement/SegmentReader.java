package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.kernel.state.NetState;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.Population;
import org.quipu.statistics.ResidenceTimes;

/** Measures a running net one {@link Segment} after the other. */
public final class SegmentReader implements AutoCloseable {
  private final NetState state;
  private final StatisticsCollector collector;
  private double[] first = {};
  private double @Nullable [] firstMeasured;
  private double began;
  private double reached;
  private long eventsBefore;

  public SegmentReader(NetState state, Experiment experiment) {
    this.state = state;
    collector = new StatisticsCollector(state, experiment);
  }

  /**
   * Begins a segment.
   *
   * @param measured false within the warm-up
   */
  public void begin(double now, boolean measured) {
    if (measured) {
      collector.startMeasuring(0);
    }
    first = collector.read(now);
    firstMeasured = firstMeasured == null && measured ? first : firstMeasured;
    began = now;
    reached = now;
    eventsBefore = state.events();
  }

  /** Ends it. The net must not run on before the next begins. */
  public Segment end(double now) {
    List<Segment.Detail> details = new ArrayList<>();
    if (firstMeasured != null) {
      for (ObservedLocation location : collector.locations) {
        details.add(detail(location.total(), null, null));
        for (ObservedColor color : location.colors()) {
          details.add(detail(color.totals, color.residence, color.buckets));
        }
      }
    }
    reached = now;
    return new Segment(
        first, collector.read(now), now - began, state.events() - eventsBefore, details);
  }

  private static Segment.Detail detail(
      RunningTotals totals, @Nullable ResidenceTimes residence, @Nullable Buckets buckets) {
    ResidenceTimes moments = null;
    if (residence != null) {
      moments = new ResidenceTimes();
      moments.addMoments(residence);
    }
    Population tokens = totals.population;
    return tokens == null
        ? new Segment.Detail(0, 0, moments, buckets)
        : new Segment.Detail(tokens.min(), tokens.max(), moments, buckets);
  }

  @Override
  public void close() {
    if (firstMeasured != null) {
      collector.close(firstMeasured, Math.max(reached, state.latestEvent()));
    }
  }
}
