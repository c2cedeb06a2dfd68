package org.quipu.spacetime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quipu.charts.Axis;
import org.quipu.charts.ChartPainter;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Progress;

/** Model time, from as far back as leaves the events countable. It stands still during a round. */
record LinearScale(Axis axis, List<Event> events) implements TimeScale {
  private static final double PIXELS_PER_EVENT = 45;
  private static final double PIXELS_PER_BARRIER = 60;

  /** The share of the width that shows horizons beyond the foremost clock. */
  private static final double AHEAD = 0.1;

  static LinearScale of(SpaceTime diagram, double left, double right) {
    List<Progress> now = diagram.latest().progress();
    double end = now.stream().mapToDouble(Progress::to).filter(Double::isFinite).max().orElse(0);
    double start = now.stream().mapToDouble(Progress::from).min().orElse(0);
    int[] counts = new int[now.size()];
    double mostRounds = (right - left) / PIXELS_PER_BARRIER;
    int back = 0;
    for (int i = diagram.rounds().size() - 1; i >= 0 && back++ < mostRounds; i--) {
      RoundTrace round = diagram.rounds().get(i);
      round.events().forEach(event -> counts[event.process()]++);
      if (Arrays.stream(counts).max().orElse(0) > (right - left) / PIXELS_PER_EVENT) {
        break;
      }
      start =
          Math.min(start, round.progress().stream().mapToDouble(Progress::from).max().orElse(0));
    }
    double first = start < Double.MIN_NORMAL ? 0 : start;
    Axis axis = Axis.covering(DoubleStream.of(first, end + AHEAD * (end - first)), left, right);
    return new LinearScale(axis, diagram.events().filter(event -> event.time() >= first).toList());
  }

  @Override
  public double x(double time, long tick) {
    return axis.pixel(time);
  }

  @Override
  public double x(double time) {
    return axis.pixel(time);
  }

  @Override
  public void paint(ChartPainter g, double top, double bottom) {
    axis.paintBelow(g, bottom, bottom + 3);
  }
}
