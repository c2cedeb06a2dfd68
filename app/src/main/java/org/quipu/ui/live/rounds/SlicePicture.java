package org.quipu.ui.live.rounds;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.quipu.slices.SliceView;
import org.quipu.ui.live.chart.Axis;
import org.quipu.ui.live.chart.SafeColors;
import org.quipu.ui.live.chart.Sketch;
import org.quipu.ui.live.history.SliceProgress;

/** Time slices under one another, each where it lies on the true time axis. */
final class SlicePicture extends Sketch {
  private static final Color BODY = SafeColors.get(0);
  private static final Color FIX_UP = SafeColors.get(1);

  private List<SliceView> slices = List.of();

  void show(SliceProgress history) {
    slices = history.latest();
    redraw();
  }

  @Override
  protected void draw(GraphicsContext g, double width, double height) {
    if (slices.isEmpty()) {
      explain(g, "Press Run, or Next round.");
      return;
    }
    String key =
        "Model time: unmeasured lead-in (grey), own share (blue, in its frame), fix-up (orange, beyond it)";
    write(g, key, em(), 0.8 * em(), TextAlignment.LEFT, Ink.TEXT);
    double end =
        slices.stream()
            .filter(one -> one.phase() != SliceView.Phase.UNUSED)
            .mapToDouble(one -> one.start() + Math.max(one.body(), one.measured()))
            .max()
            .orElse(1);
    Axis x = Axis.covering(0, end, 5.5 * em(), width - 13 * em());
    double top = 1.9 * em();
    double lane = Math.min(2.6 * em(), (height - top - 1.8 * em()) / slices.size());
    for (double tick : x.ticks(7 * em())) {
      write(
          g,
          x.label(tick),
          x.pixel(tick),
          top + slices.size() * lane + em(),
          TextAlignment.CENTER,
          Ink.MUTED);
    }
    for (int i = 0; i < slices.size(); i++) {
      drawSlice(g, i, x, top + i * lane, lane);
    }
  }

  private void drawSlice(GraphicsContext g, int number, Axis x, double y, double lane) {
    SliceView slice = slices.get(number);
    double start = x.pixel(slice.start());
    double share = x.pixel(slice.start() + slice.body());
    double reached = x.pixel(slice.start() + slice.measured());
    double lead = x.pixel(Math.max(0, slice.start() - slice.leadIn()));
    g.setFill(ink(Ink.GRID));
    g.fillRect(lead, y + 1, start - lead, lane - 2);
    g.setFill(SafeColors.faded(BODY, 0.6));
    g.fillRect(start, y + 1, Math.min(reached, share) - start, lane - 2);
    if (slice.phase() != SliceView.Phase.UNUSED) {
      g.setStroke(BODY);
      g.strokeRect(start, y + 1.5, share - start, lane - 3);
    }
    if (reached > share) {
      g.setFill(FIX_UP);
      g.fillRect(share, y + 1, Math.max(2, reached - share), lane - 2);
    }
    if (slice.phase() == SliceView.Phase.MATCHED) {
      g.setFill(ink(Ink.TEXT));
      g.fillRect(reached - 1, y + lane / 2, 2, lane);
      g.fillOval(reached - 4, y + lane - 4, 8, 8);
    }
    if (lane >= em()) {
      write(g, "Slice " + (number + 1), em(), y + lane / 2, TextAlignment.LEFT, Ink.TEXT);
      write(g, phaseOf(slice), x.to() + em(), y + lane / 2, TextAlignment.LEFT, Ink.MUTED);
    }
  }

  private static String phaseOf(SliceView slice) {
    return switch (slice.phase()) {
      case LEAD_IN -> "reaching the guess";
      case BODY -> "doing its share";
      case FIX_UP -> "fixing up";
      case MATCHED -> "has met the next";
      case UNUSED -> "missed the guess";
      case STUCK -> "stuck";
    };
  }
}
