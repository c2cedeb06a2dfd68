package org.quipu.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.Occupancy;
import org.quipu.charts.Axis;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.CurveChart.Point;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.net.Position;
import org.quipu.recording.Tape.Shot;
import org.quipu.recording.film.CueLayer;
import org.quipu.recording.film.FilmPanel;
import org.quipu.results.Resource;
import org.quipu.spacetime.SpaceTime;

/** A film's charts. Each shows the whole recording, with a veil over what is still to come. */
final class ChartPanels {
  static final Box AREA = new Box(0, 0, 360, 200);

  private static final int MOST_CURVES = 3;
  private static final double LONGEST_NAME = 11 * ChartPainter.EM;

  private final ElementLocator locator;
  private final Choreography plan;
  private final Tape tape;
  private final List<Resource> busiest;

  private ChartPanels(ElementLocator locator, Choreography plan) {
    this.locator = locator;
    this.plan = plan;
    tape = plan.tape();
    busiest = tape.shots().get(tape.shots().size() - 1).afterRound().overview().resources();
  }

  static List<FilmPanel> of(ElementLocator locator, Choreography plan) {
    if (plan.tape().end() == 0) {
      return List.of();
    }
    ChartPanels charts = new ChartPanels(locator, plan);
    return Stream.of(
            Map.entry("Tokens", charts.populations()),
            Map.entry("Utilisation so far", charts.utilisations()))
        .filter(chart -> !chart.getValue().isEmpty())
        .map(chart -> charts.panel(chart.getKey(), chart.getValue()))
        .toList();
  }

  /** The places of the busiest resources, and then those that change most. */
  private List<Curve> populations() {
    List<List<Point>> steps = steps();
    Stream<Integer> lively =
        IntStream.range(0, steps.size())
            .boxed()
            .sorted(Comparator.comparingInt(place -> -steps.get(place).size()));
    return Stream.concat(busiest.stream().flatMap(one -> locator.placesOf(one).stream()), lively)
        .distinct()
        .filter(place -> steps.get(place).size() > 2)
        .limit(MOST_CURVES)
        .map(place -> new Curve(locator.net().places().get(place).name(), steps.get(place)))
        .toList();
  }

  /** For each place, the corners of its population over its own process's clock. */
  private List<List<Point>> steps() {
    List<List<Point>> steps = new ArrayList<>();
    for (RoundSnapshot.PlaceState place : tape.start().places()) {
      steps.add(new ArrayList<>(List.of(new Point(0, (double) Occupancy.total(place)))));
    }
    for (Shot shot : tape.shots()) {
      for (RoundTrace.Event event : shot.news()) {
        Map<Integer, Long> gains = new LinkedHashMap<>();
        for (SpaceTime.Change change : shot.diagram().changes(event)) {
          gains.merge(locator.net().slots().get(change.slot()).place(), change.tokens(), Long::sum);
        }
        gains.forEach(
            (place, gain) ->
                step(steps.get(place), event.time(), last(steps.get(place)).y() + (double) gain));
      }
      // The protocol's events do not say what they change, and a huge round keeps only some.
      for (int i = 0; shot.diagram().isAtBarrier() && i < steps.size(); i++) {
        RoundSnapshot.PlaceState place = shot.afterRound().places().get(i);
        step(steps.get(i), place.clock(), (double) Occupancy.total(place));
      }
    }
    steps.forEach(curve -> curve.add(new Point(tape.end(), last(curve).y())));
    return steps;
  }

  private void step(List<Point> curve, double time, double count) {
    Point before = last(curve);
    if (count != before.y() && time <= tape.end()) {
      double at = Math.max(time, before.x());
      curve.add(new Point(at, before.y()));
      curve.add(new Point(at, count));
    }
  }

  private static Point last(List<Point> curve) {
    return curve.get(curve.size() - 1);
  }

  private List<Curve> utilisations() {
    return busiest.stream()
        .limit(MOST_CURVES)
        .map(resource -> new Curve(resource.name(), utilisation(resource)))
        .filter(curve -> curve.points().size() > 1)
        .toList();
  }

  /** The engine's own figure at each barrier. */
  private List<Point> utilisation(Resource resource) {
    List<Integer> places = locator.placesOf(resource);
    List<Point> points = new ArrayList<>();
    for (Shot shot : tape.shots()) {
      RoundSnapshot state = shot.afterRound();
      double time = places.isEmpty() ? state.time() : state.places().get(places.get(0)).clock();
      if (shot.diagram().isAtBarrier() && time >= Double.MIN_NORMAL && time <= tape.end()) {
        state.overview().resources().stream()
            .filter(one -> one.id().equals(resource.id()))
            .forEach(one -> points.add(new Point(time, one.utilisation().value())));
      }
    }
    return points;
  }

  private FilmPanel panel(String figure, List<Curve> curves) {
    List<Curve> named =
        curves.stream()
            .map(
                one ->
                    new Curve(
                        TextWidth.fitted(one.name(), LONGEST_NAME, ChartPainter.EM), one.points()))
            .toList();
    CurveChart chart =
        new CurveChart(
            figure + (named.size() == 1 ? ": " + named.get(0).name() : ""),
            Axis.timeTitle(locator.net().annotations().timeUnit()),
            CurveChart.Style.LINE,
            named,
            List.of(),
            List.of(0.0, tape.end()));
    CueLayer whole =
        CueLayer.of(
            painter ->
                chart.paint(
                    new ChartPainter(
                        painter, Palette.PRINT, AREA.width(), AREA.height(), Double.NaN)));
    return new FilmPanel(
        FilmPanel.Role.SMALL,
        chart.title() + ", over model time",
        AREA,
        List.of(whole, veil(chart)));
  }

  /** It slides out of the panel, with the clock at its left edge. */
  private CueLayer veil(CurveChart chart) {
    Box plot = chart.plot(AREA).grown(2);
    Axis axis = chart.xAxis(AREA);
    CueLayer veil = new CueLayer();
    Consumer<Painter> picture =
        painter -> {
          Box future = new Box(0, plot.y() - 4, AREA.width(), plot.height() + 6);
          painter.rectangle(future, 0, Pen.fill(Rgb.withOpacity(Rgb.WHITE, 0.75)));
          painter.path(
              List.of(new Position(0, plot.y()), new Position(0, plot.bottom())),
              Pen.stroke(Palette.PRINT.ink(), 1));
        };
    double since = 0;
    double x = axis.pixel(0);
    for (double second : plan.frames()) {
      double next = axis.pixel(plan.time(second));
      if (next > x + 0.4) {
        veil.move(since, second, List.of(new Position(x, 0)), picture);
        since = second;
        x = next;
      }
    }
    veil.move(since, plan.seconds() + 1, List.of(new Position(x, 0)), picture);
    return veil;
  }
}
