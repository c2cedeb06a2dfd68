package org.quipu.ui.summary;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.quipu.captions.Shorthand;
import org.quipu.editing.EditException;
import org.quipu.editing.Lists;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.Metric;
import org.quipu.ui.fields.Form;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;

/** Flows, resources and the bottleneck, for any place in the window. */
public final class SummaryView extends BorderPane {
  private static final int MOST_WARNINGS = 10;

  private final Consumer<String> onRefusal;
  private final Map<Metric, String> titles = new LinkedHashMap<>();
  private final SummaryTable flows = new SummaryTable("Flow", this::chooseFlow);
  private final SummaryTable resources =
      new SummaryTable("Resource", row -> attempt(shown -> shown.highlight(row)));
  private final MeasureTable measures = new MeasureTable();
  private final Button asked = Buttons.text("", MaterialDesignS.SWAP_HORIZONTAL, this::swapTables);
  private final Label bottleneck = Parts.heading("");
  private final Label noFlows = Parts.muted("");
  private final Label noResources = Parts.muted("");
  private final TextField name = new TextField();
  private final HBox naming;
  private final Button unhide =
      Buttons.text("", MaterialDesignE.EYE_OUTLINE, () -> attempt(SummaryModel::showHiddenFlows));
  private final VBox warnings = new VBox(6);
  private final VBox notes = new VBox(6);
  private @Nullable SummaryModel model;
  private boolean prefersFlows;
  private List<Object> notesOf = List.of();

  /**
   * An empty summary.
   *
   * @param extra shown under the bottleneck
   * @param onRefusal takes the reason why an edit cannot be made
   */
  public SummaryView(Node extra, Consumer<String> onRefusal) {
    this.onRefusal = onRefusal;
    titles.put(Metric.DEPARTURE_THROUGHPUT, "Throughput");
    titles.put(Metric.MEAN_RESIDENCE_TIME, "Response time");
    titles.put(Metric.MEAN_WAITING_TIME, "Of it waiting");
    titles.put(Metric.LOSS_RATE, "Lost");
    Metric.PERCENTILES.forEach(
        metric -> titles.put(metric, "p" + Math.round(100 * metric.fraction())));
    titles.keySet().forEach(flows::addColumn);
    flows.fitColumns();
    flows.setPlaceholder(noFlows);
    resources.addColumn(Metric.UTILIZATION);
    resources.getColumns().get(1).setText("Utilisation");
    resources.fitColumns();
    resources.setPlaceholder(noResources);
    name.setAccessibleText("Name of the flow");
    name.setOnAction(event -> onSelectedFlow((shown, row) -> shown.rename(row, name.getText())));
    naming =
        Parts.row(
            Parts.caption("Flow's name"),
            name,
            Buttons.text(
                "Hide", MaterialDesignE.EYE_OFF_OUTLINE, () -> onSelectedFlow(SummaryModel::hide)));
    Parts.show(naming, false);
    Parts.show(unhide, false);
    Parts.show(asked, false);
    Parts.show(measures, false);
    VBox left = new VBox(2, measures, flows, Parts.row(asked, naming, unhide));
    VBox.setVgrow(measures, Priority.ALWAYS);
    VBox.setVgrow(flows, Priority.ALWAYS);
    left.setMinSize(0, 0);
    setCenter(
        Parts.columns(
            List.of(45, 31, 24),
            left,
            resources,
            Parts.scrolling(new VBox(6, warnings, bottleneck, extra, notes))));
    setMinSize(0, 0);
    Form.keepDeleteKey(this);
  }

  /** The placeholder stands where there are no flows. */
  public void show(SummaryModel shown, String placeholder) {
    model = shown;
    noFlows.setText(placeholder);
    // Without flows there may be no results yet, and the placeholder beside it says so.
    noResources.setText(shown.flows().isEmpty() ? "" : "No resources");
    for (TableColumn<SummaryRow, ?> column : flows.getColumns()) {
      if (column.getUserData() instanceof Metric metric) {
        column.setText(shown.withUnit(titles.getOrDefault(metric, ""), metric));
        column.setVisible(shown.shows(metric));
      }
    }
    flows.show(Lists.concat(shown.flows(), shown.probes()));
    resources.show(shown.resources());
    bottleneck.setText(shown.bottleneck());
    Parts.show(bottleneck, !bottleneck.getText().isEmpty());
    List<List<String>> figures = shown.measures();
    boolean showsAsked = !figures.isEmpty() && !prefersFlows;
    measures.show(figures);
    asked.setText(showsAsked ? "Show the flows" : "Show the figures asked for");
    Parts.show(asked, !figures.isEmpty());
    Parts.show(measures, showsAsked);
    Parts.show(flows, !showsAsked);
    Parts.show(naming, !showsAsked && flows.selected().filter(shown::isFlow).isPresent());
    unhide.setText("Show " + Shorthand.count(shown.hiddenFlows(), "hidden flow"));
    Parts.show(unhide, shown.hiddenFlows() > 0);
    showNotes(shown);
  }

  /** Only when they change, so that a menu stays open during a run. */
  private void showNotes(SummaryModel shown) {
    List<SummaryModel.Remark> remarks = shown.remarks();
    List<Object> subject =
        List.of(
            shown.document().net(),
            shown.warnings(),
            remarks.stream().map(SummaryModel.Remark::text).toList());
    if (subject.equals(notesOf)) {
      return;
    }
    notesOf = subject;
    warnings.getChildren().clear();
    shown.warnings().stream()
        .limit(MOST_WARNINGS)
        .forEach(text -> warnings.getChildren().add(Parts.text(text, "live-warning")));
    warnings.getChildren().add(Parts.text(WarningMarks.FOOTNOTE, Styles.TEXT_MUTED));
    Parts.show(warnings, !shown.warnings().isEmpty());
    List<Node> nodes = new ArrayList<>();
    for (SummaryModel.Remark remark : remarks) {
      MenuButton offer = new MenuButton(remark.offer());
      offer.setAccessibleText(remark.offer());
      for (SummaryModel.Option option : remark.options()) {
        MenuItem item = new MenuItem(option.title());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> attempt(any -> option.run().run()));
        offer.getItems().add(item);
      }
      Parts.show(offer, !remark.options().isEmpty());
      nodes.addAll(List.of(Parts.text(remark.text()), offer));
    }
    notes.getChildren().setAll(nodes);
  }

  private void swapTables() {
    attempt(shown -> prefersFlows = !prefersFlows);
  }

  private void chooseFlow(SummaryRow row) {
    name.setText(row.name());
    attempt(shown -> shown.highlight(row));
  }

  private void onSelectedFlow(BiConsumer<SummaryModel, SummaryRow> action) {
    flows.selected().ifPresent(row -> attempt(shown -> action.accept(shown, row)));
  }

  private void attempt(Consumer<SummaryModel> action) {
    SummaryModel shown = model;
    if (shown != null) {
      try {
        action.accept(shown);
        show(shown, noFlows.getText());
      } catch (EditException refusal) {
        onRefusal.accept(String.valueOf(refusal.getMessage()));
      }
    }
  }
}
