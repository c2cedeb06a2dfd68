package org.quipu.ui.live.compare;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Chart;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.run.Behaviour;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.shell.Parts;

/** The comparison of the engines, with what it was measured on. */
public final class ComparePanel implements LivePanel {
  private final ChartView chart = new ChartView();
  private final Label summary = Parts.text("");
  private final Button again = new Button("Compare engines");
  private final VBox root;

  public ComparePanel() {
    again.setMinWidth(Button.USE_PREF_SIZE);
    summary.setAccessibleText("State of the comparison");
    Node bar = Parts.row(again, summary);
    bar.getStyleClass().add("live-bar");
    root = Parts.column(bar, chart);
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    again.setOnAction(event -> live.compareEngines());
    chart.show(
        live.comparison()
            .filter(one -> one.problem().isEmpty())
            .<Chart>map(CompareChart::new)
            .orElse(Chart.BLANK));
    summary.setText(
        live.comparison()
            .map(comparison -> describe(comparison, live))
            .orElse("Times a run of this net on each engine that applies to it."));
  }

  private static String describe(EngineComparison comparison, LiveDocument live) {
    if (!comparison.problem().isEmpty()) {
      return comparison.problem().lines().findFirst().orElse("");
    }
    if (Double.isNaN(comparison.length())) {
      return "Choosing a length…";
    }
    boolean current = Behaviour.of(comparison.net()).equals(Behaviour.of(live.document().net()));
    return (current ? "" : "This is of an earlier version of the net. ")
        + "One run of length "
        + Shorthand.plain(comparison.length())
        + " on each engine, so the times are rough. A slow engine is cut off, and its time projected (≈).";
  }
}
