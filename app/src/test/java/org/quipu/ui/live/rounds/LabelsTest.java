package org.quipu.ui.live.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.TextWidth;
import org.quipu.execution.Run;
import org.quipu.net.Position;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.spacetime.SpaceTimeChart;
import org.quipu.spacetime.SpaceTimeRecorder;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.live.history.RunHistory;
import org.quipu.ui.live.split.LoadChart;

class LabelsTest {
  /** Notes the texts of a chart, and which of them overlap. */
  private static final class Texts implements Painter {
    final List<String> all = new ArrayList<>();
    final List<String> clashes = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();

    @Override
    public void circle(Position centre, double radius, Pen pen) {}

    @Override
    public void rectangle(Box box, double cornerRadius, Pen pen) {}

    @Override
    public void path(List<Position> points, Pen pen) {}

    @Override
    public void text(String text, Position at, double size, int colour, Painter.Anchor anchor) {
      double width = TextWidth.of(text, size);
      Box box = new Box(at.x() - anchor.share() * width, at.y() - 0.45 * size, width, 0.9 * size);
      for (int i = 0; i < boxes.size(); i++) {
        if (!text.isEmpty() && boxes.get(i).intersects(box)) {
          clashes.add(all.get(i) + " / " + text);
        }
      }
      boxes.add(box);
      all.add(text);
    }
  }

  private static void assertLegible(Chart chart, String unit, int... widths) {
    for (int width : widths) {
      for (int height : new int[] {150, 400}) {
        Texts texts = new Texts();
        chart.paint(new ChartPainter(texts, Palette.PRINT, width, height, Double.NaN));
        assertThat(texts.clashes).as("%s at %d by %d", chart.getClass(), width, height).isEmpty();
        assertThat(texts.all).anyMatch(text -> text.contains(unit));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"lanes,PIPELINE,2", "lanes,PIPELINE,12", "ring,WINDOW,4", "multiprocessor,TFP,1"})
  void noLabelsOverlapAndEveryAxisHasItsUnit(String name, Engine engine, int threads) {
    Simulation simulation = Simulation.of(Examples.net(Example.named(name).orElseThrow()));
    RunOptions options = RunOptions.DEFAULT.withSeed(5).withEngine(engine).withThreads(threads);
    RunHistory history = new RunHistory(simulation.compiled().places().size());
    try (Run run = simulation.start(options)) {
      SpaceTimeRecorder recorder = new SpaceTimeRecorder(simulation.compiled(), run);
      for (int round = 0; round < 40; round++) {
        recorder.nextRound();
        history.add(run.snapshot(), 0);
        assertLegible(new SpaceTimeChart(recorder.diagram()), "of model time", 600, 900);
        if (engine != Engine.TFP) {
          assertLegible(WorkAndWaitChart.of(history.rounds()), "wall time", 260, 460);
          assertLegible(ClockChart.of(history.rounds(), false, "ms"), "ms", 300, 540);
        }
      }
    }
    assertLegible(new LoadChart(simulation.partition(threads)), "share", 260, 400);
  }
}
