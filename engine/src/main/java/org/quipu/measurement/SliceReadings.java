package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import org.quipu.kernel.state.NetState;

/** What one time slice has measured, on its own clock, from the moment at which it began to. */
public final class SliceReadings implements AutoCloseable {
  final StatisticsCollector collector;
  final List<double[]> rows = new ArrayList<>();
  final List<Double> times = new ArrayList<>();
  final NetState state;
  final long eventsBefore;

  /** Begins to measure. */
  public SliceReadings(NetState state, Experiment experiment, int slice, double now) {
    this.state = state;
    eventsBefore = slice == 0 ? 0 : state.events();
    collector = new StatisticsCollector(state, experiment);
    collector.startMeasuring(slice);
    record(now);
  }

  public void record(double now) {
    if (!times.isEmpty()) {
      collector.closeBatches(now - times.get(times.size() - 1));
    }
    rows.add(collector.read(now));
    times.add(now);
  }

  public int readings() {
    return rows.size();
  }

  @Override
  public void close() {
    collector.close(rows.get(0), times.get(times.size() - 1));
  }
}
