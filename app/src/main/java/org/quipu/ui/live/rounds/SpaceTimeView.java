package org.quipu.ui.live.rounds;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.Placeholder;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.net.Position;
import org.quipu.spacetime.Commentary;
import org.quipu.spacetime.SpaceTime;
import org.quipu.spacetime.SpaceTimeChart;
import org.quipu.spacetime.SpaceTimeLayout;
import org.quipu.ui.canvas.ChartView;

/** A space-time diagram whose dots and lines can be chosen, with the mouse or the arrow keys. */
final class SpaceTimeView {
  private final ChartView chart = new ChartView();
  private final ScrollPane root = chart.scrolling();
  private final Consumer<@Nullable Event> onSelect;
  private final Runnable changed;
  private @Nullable SpaceTime diagram;
  private @Nullable Event selected;
  private int pointedAt = CompiledNet.NONE;

  SpaceTimeView(Consumer<@Nullable Event> onSelect, Runnable changed) {
    this.onSelect = onSelect;
    this.changed = changed;
    root.setFocusTraversable(true);
    root.setAccessibleText("Space-time diagram");
    root.setAccessibleHelp("Up and Down choose a logical process, and Left and Right an event.");
    root.getStyleClass().add("live-diagram");
    root.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    chart.addEventHandler(
        MouseEvent.MOUSE_MOVED,
        mouse ->
            point(layout().flatMap(at -> at.processAt(position(mouse))).orElse(CompiledNet.NONE)));
    chart.addEventHandler(MouseEvent.MOUSE_EXITED, mouse -> point(CompiledNet.NONE));
    chart.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        mouse -> {
          root.requestFocus();
          select(layout().flatMap(at -> at.eventAt(position(mouse))).orElse(null));
        });
  }

  Node node() {
    return root;
  }

  /** Without a diagram, shows a hint. */
  void show(@Nullable SpaceTime next, @Nullable Event event, String hint) {
    diagram = next;
    selected = next != null && next.events().anyMatch(each -> each.equals(event)) ? event : null;
    if (next == null || pointedAt >= next.processes()) {
      pointedAt = CompiledNet.NONE;
    }
    chart.show(
        next == null ? new Placeholder("", hint) : new SpaceTimeChart(next, selected, pointedAt));
  }

  /** What is chosen, in words. A line that is pointed at goes before the dot of another. */
  Optional<String> sentence() {
    if (diagram == null) {
      return Optional.empty();
    }
    Commentary words = new Commentary(diagram);
    if (selected != null && (pointedAt == CompiledNet.NONE || pointedAt == selected.process())) {
      return Optional.of(words.event(selected));
    }
    return pointedAt == CompiledNet.NONE ? Optional.empty() : Optional.of(words.process(pointedAt));
  }

  private Optional<SpaceTimeLayout> layout() {
    return Optional.ofNullable(diagram)
        .map(shown -> new SpaceTimeLayout(shown, chart.area().width(), chart.area().height()));
  }

  private Position position(MouseEvent mouse) {
    return new Position(mouse.getX() / chart.zoom(), mouse.getY() / chart.zoom());
  }

  private void point(int process) {
    if (process != pointedAt) {
      pointedAt = process;
      changed.run();
    }
  }

  private void select(@Nullable Event event) {
    onSelect.accept(event);
    changed.run();
  }

  private void keyPressed(KeyEvent key) {
    SpaceTimeLayout at = layout().orElse(null);
    if (at == null || !(key.getCode().isArrowKey() || key.getCode() == KeyCode.ESCAPE)) {
      return;
    }
    key.consume();
    List<Integer> rows = at.processes();
    int process =
        pointedAt == CompiledNet.NONE && selected != null ? selected.process() : pointedAt;
    int row = rows.indexOf(process);
    switch (key.getCode()) {
      case UP, DOWN -> {
        row = Math.max(0, Math.min(rows.size() - 1, row + (key.getCode() == KeyCode.UP ? -1 : 1)));
        pointedAt = rows.get(row);
        root.setVvalue(row / Math.max(1.0, rows.size() - 1));
        select(null);
      }
      case LEFT, RIGHT -> {
        pointedAt = rows.get(Math.max(0, row));
        List<Event> own = at.dots().stream().filter(dot -> dot.process() == pointedAt).toList();
        int step = key.getCode() == KeyCode.LEFT ? -1 : 1;
        int index =
            selected != null && own.contains(selected)
                ? own.indexOf(selected) + step
                : step < 0 ? own.size() - 1 : 0;
        select(own.isEmpty() ? null : own.get(Math.max(0, Math.min(own.size() - 1, index))));
      }
      default -> {
        pointedAt = CompiledNet.NONE;
        select(null);
      }
    }
  }
}
