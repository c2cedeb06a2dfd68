package org.quipu.recording;

import java.util.List;
import org.quipu.charts.ChartPainter;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.Box;
import org.quipu.drawing.Palette;
import org.quipu.execution.RoundTrace;
import org.quipu.recording.Choreography.Timed;
import org.quipu.recording.film.CueLayer;
import org.quipu.recording.film.FilmPanel;
import org.quipu.spacetime.SpaceTime;
import org.quipu.spacetime.SpaceTimeChart;

/** The space-time diagram of a film, drawn once for a wide screen and once for a phone. */
final class SpaceTimePanels {
  private static final double WIDE = 640;
  private static final double NARROW = 400;
  private static final double MOST_HEIGHT = 400;

  private SpaceTimePanels() {}

  /** None for a net in one piece. */
  static List<FilmPanel> of(Choreography plan, Medium medium) {
    if (!plan.tape().isSplit()) {
      return List.of();
    }
    FilmPanel wide = panel(plan, FilmPanel.Role.WIDE, WIDE);
    return medium == Medium.GIF
        ? List.of(wide)
        : List.of(wide, panel(plan, FilmPanel.Role.NARROW, NARROW));
  }

  private static FilmPanel panel(Choreography plan, FilmPanel.Role role, double width) {
    SpaceTime first = plan.shots().get(0).diagram();
    double least = new SpaceTimeChart(first).leastHeight();
    double height = Math.ceil(Math.max(ChartPanels.AREA.height(), Math.min(MOST_HEIGHT, least)));
    CueLayer layer = new CueLayer();
    for (Timed shot : plan.shots()) {
      List<RoundTrace.Event> news = shot.shot().news();
      SpaceTimeChart chart =
          new SpaceTimeChart(
              shot.diagram(), news.size() == 1 ? news.get(0) : null, CompiledNet.NONE);
      layer.show(
          layer.cues().isEmpty() ? 0 : shot.second(),
          painter ->
              chart.paint(new ChartPainter(painter, Palette.PRINT, width, height, Double.NaN)));
    }
    String name = "The space-time diagram of the logical processes";
    return new FilmPanel(role, name, new Box(0, 0, width, height), List.of(layer));
  }
}
