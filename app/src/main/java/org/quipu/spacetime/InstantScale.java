package org.quipu.spacetime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.quipu.charts.ChartPainter;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Rgb;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.io.results.Figures;

/**
 * The handshakes of the protocol take no model time, so each instant is drawn out into a band, with
 * a column for each of its ticks.
 */
record InstantScale(List<Stamp> columns, double left, double pitch, List<Event> events)
    implements TimeScale {
  private static final double LEAST_PITCH = 24;
  private static final double MOST_PITCH = 48;

  private static final Comparator<Stamp> ORDER =
      Comparator.comparingDouble(Stamp::time).thenComparingLong(Stamp::tick);

  record Stamp(double time, long tick) {}

  static InstantScale of(SpaceTime diagram, double left, double right) {
    TreeSet<Stamp> stamps = new TreeSet<>(ORDER);
    List<Event> events = new ArrayList<>();
    for (int i = diagram.rounds().size() - 1; i >= 0; i--) {
      RoundTrace turn = diagram.rounds().get(i);
      TreeSet<Stamp> more = new TreeSet<>(stamps);
      for (Event event : turn.events()) {
        more.add(new Stamp(event.time(), event.tick()));
        event.sent().forEach(message -> more.add(new Stamp(message.time(), message.tick())));
      }
      if (!stamps.isEmpty() && more.size() + 1 > (right - left) / LEAST_PITCH) {
        break;
      }
      stamps = more;
      events.addAll(0, diagram.shownOf(turn).toList());
    }
    double pitch = Math.min(MOST_PITCH, (right - left) / (stamps.size() + 1));
    return new InstantScale(List.copyOf(stamps), left, pitch, events);
  }

  @Override
  public double x(double time, long tick) {
    int found = Collections.binarySearch(columns, new Stamp(time, tick), ORDER);
    return left + pitch * (found >= 0 ? found + 0.5 : -found - 1);
  }

  @Override
  public double x(double time) {
    return time == Double.POSITIVE_INFINITY
        ? left + pitch * (columns.size() + 1)
        : x(time, Long.MIN_VALUE);
  }

  @Override
  public void paint(ChartPainter g, double top, double bottom) {
    double[] instants = columns.stream().mapToDouble(Stamp::time).distinct().toArray();
    double free = 0;
    double span = instants.length < 2 ? 0 : instants[instants.length - 1] - instants[0];
    for (double instant : instants) {
      double from = x(instant);
      double to = x(instant, Long.MAX_VALUE);
      Box band = new Box(from + 2, top, Math.max(1, to - from - 4), bottom - top);
      g.fill(band, Rgb.withOpacity(g.palette().muted(), 0.1));
      String label =
          Figures.of(
              instant,
              4 + (int) (span > 0 ? Math.max(0, Math.min(8, Math.log10(instant / span))) : 0));
      double half = ChartPainter.widthOf(label) / 2;
      if (band.centre().x() - half > free) {
        g.mutedText(label, band.centre().x(), bottom + 3 + ChartPainter.EM, Anchor.MIDDLE);
        free = band.centre().x() + half + 4;
      }
    }
  }
}
