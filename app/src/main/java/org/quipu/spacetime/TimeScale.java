package org.quipu.spacetime;

import java.util.List;
import org.quipu.charts.ChartPainter;
import org.quipu.execution.RoundTrace.Event;

/** Which events a diagram has room for, and where they lie from left to right. */
sealed interface TimeScale permits LinearScale, InstantScale {
  /** Those that are shown, round by round. */
  List<Event> events();

  double x(double time, long tick);

  /** For a clock or horizon. A time outside the scale is put on its edge. */
  double x(double time);

  void paint(ChartPainter g, double top, double bottom);
}
