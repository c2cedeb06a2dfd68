package org.quipu.ui.live.panels;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.captions.Shorthand;
import org.quipu.compile.CompiledNet;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.OverviewText;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Net;
import org.quipu.report.Reports;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.history.KnownValues;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.results.ResultsFeature;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Columns;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** The table at the end of a run, beside what the reader must know before trusting it. */
public final class ResultsPanel implements LivePanel {
  private static final int MOST_FINDINGS = 50;
  private static final PseudoClass STACKED = PseudoClass.getPseudoClass("stacked");

  private final Workbench workbench;
  private final TableView<ResultRow> table = new TableView<>();
  private final VBox notes = new VBox(6);
  private final CheckBox everything = new CheckBox("All rows");
  private final Button save =
      Buttons.text("Save…", MaterialDesignC.CONTENT_SAVE_OUTLINE, this::save);
  private final Button explore = Buttons.text("Explore", MaterialDesignC.CHART_BAR, this::explore);
  private final Label placeholder = Parts.muted("");
  private final StringProperty timeUnit = new SimpleStringProperty("");
  private final GridPane root;
  private @Nullable LiveDocument shown;
  private List<Object> shownFor = List.of();
  private Set<String> followed = Set.of();

  public ResultsPanel(Workbench workbench) {
    this.workbench = workbench;
    TableColumn<ResultRow, String> locator = new TableColumn<>("Where");
    locator.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(titleOf(row.getValue())));
    table.getColumns().add(locator);
    addColumn("Residence time", Metric.MEAN_RESIDENCE_TIME);
    addColumn("Waiting", Metric.MEAN_WAITING_TIME);
    addColumn("Population", Metric.MEAN_POPULATION);
    addColumn("Utilisation", Metric.UTILIZATION);
    addColumn("Throughput", Metric.DEPARTURE_THROUGHPUT);
    table.getSortOrder().subscribe(this::refill);
    // In a narrow table, exact values go under their estimates instead of beside them.
    Columns.fit(
            table,
            (row, column) -> text(row, column, "   "),
            (row, column) -> text(row, column, "\n"))
        .narrowProperty()
        .subscribe(narrow -> table.pseudoClassStateChanged(STACKED, narrow));
    table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    table.setPlaceholder(placeholder);
    table.setAccessibleText("Results table");
    table.setMinSize(0, 0);
    table.setOnMouseClicked(event -> reveal());
    everything.setAccessibleText("Also show transitions and empty depositories");
    everything.setOnAction(event -> refill());
    root =
        Parts.columns(
            List.of(82, 18),
            table,
            Parts.column(new FlowPane(2, 2, explore, save, everything), Parts.scrolling(notes)));
  }

  private void addColumn(String title, Metric metric) {
    TableColumn<ResultRow, ResultRow> column = new TableColumn<>(title);
    column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
    column.setComparator(
        Comparator.comparingDouble(row -> row.get(metric).map(Estimate::value).orElse(-1.0)));
    column.setCellFactory(unused -> new EstimateCell(metric));
    column.setUserData(metric);
    column.textProperty().bind(timeUnit.map(unit -> OverviewText.withUnit(title, metric, unit)));
    table.getColumns().add(column);
  }

  /** A colour goes by its own name alone while it stands under its place. */
  private String titleOf(ResultRow row) {
    return row.color().isEmpty() || !table.getSortOrder().isEmpty()
        ? row.title()
        : "    " + row.color();
  }

  private String text(ResultRow row, int column, String beforeExact) {
    return table.getColumns().get(column).getUserData() instanceof Metric metric
        ? figure(row, metric) + exact(row, metric).map(text -> beforeExact + text).orElse("")
        : titleOf(row);
  }

  /** The waiting time goes without its interval, so that the table fits a small window. */
  private static String figure(ResultRow row, Metric metric) {
    return row.get(metric)
        .map(
            one ->
                metric == Metric.MEAN_WAITING_TIME
                    ? Shorthand.significant(one.value(), 3)
                    : Shorthand.estimate(one))
        .map(text -> WarningMarks.marked(text, row.doubted()))
        .orElse("");
  }

  private Optional<String> exact(ResultRow row, Metric metric) {
    return Optional.ofNullable(shown)
        .filter(live -> row.get(metric).isPresent())
        .flatMap(live -> live.known().of(row.measure(metric)))
        .map(value -> "= " + Shorthand.plain(value));
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    shown = live;
    RunModel model = live.model();
    timeUnit.set(live.document().net().annotations().timeUnit());
    List<Object> reasons = List.of(model.results(), live.known(), model.outdated().get());
    placeholder.setText(
        model.isAlive() ? "The results come when the run ends or is stopped." : "Press Run.");
    save.setDisable(model.results().isEmpty());
    explore.setDisable(save.isDisable());
    if (!reasons.equals(shownFor)) {
      shownFor = reasons;
      refill();
      notes.getChildren().clear();
      model.results().ifPresent(results -> describe(results, live));
    }
    follow(live.document().selection());
  }

  private void refill() {
    List<ResultRow> rows = List.of();
    if (shown != null && shown.model().results().isPresent()) {
      CompiledNet net = shown.model().liveRun().flatMap(LiveRun::compiled).orElseThrow();
      rows = ResultRow.of(shown.model().results().orElseThrow(), net, everything.isSelected());
    }
    table.getItems().setAll(rows);
    table.sort();
  }

  /** Scrolls to what has been selected on the canvas. */
  private void follow(Set<String> selection) {
    Predicate<ResultRow> selected = row -> selection.contains(row.location().id());
    if (!selection.equals(followed)
        && table.getSelectionModel().getSelectedItems().stream().noneMatch(selected)) {
      table.getItems().stream()
          .filter(selected)
          .findFirst()
          .ifPresent(
              row -> {
                table.getSelectionModel().select(row);
                table.scrollTo(row);
              });
    }
    followed = selection;
  }

  private void describe(Results results, LiveDocument live) {
    if (live.model().outdated().get()) {
      note("These results are of an earlier version of the net.", "live-warning");
    }
    List<String> warnings = JoinedWarnings.of(results.findings());
    warnings.stream().limit(MOST_FINDINGS).forEach(warning -> note(warning, "live-warning"));
    if (!warnings.isEmpty()) {
      note(WarningMarks.FOOTNOTE, Styles.TEXT_MUTED);
    }
    RunSummary summary = results.summary();
    note(
        String.format(
            Locale.ROOT,
            "%s events up to time %s, after a warm-up of %s%s. Seed %d; %s on %s.",
            Shorthand.compact((double) summary.events()),
            Shorthand.plain(summary.length()),
            Shorthand.plain(summary.warmUp()),
            summary.replications() > 1 ? ", in " + summary.replications() + " replications" : "",
            summary.seed(),
            summary.execution().engine(),
            Shorthand.count(summary.execution().threads(), "thread")));
    if (!live.known().equals(KnownValues.NONE)) {
      note("Exact values are in green.", Styles.SUCCESS);
    }
    Stream.concat(
            Stream.of(summary.execution().reason()),
            results.findings().stream().filter(one -> !one.isWarning()).map(Finding::message))
        .filter(text -> !text.isEmpty())
        .limit(MOST_FINDINGS)
        .forEach(text -> note(text, Styles.TEXT_MUTED));
  }

  private void note(String text, String... styleClasses) {
    notes.getChildren().add(Parts.text(text, styleClasses));
  }

  private void reveal() {
    ResultRow row = table.getSelectionModel().getSelectedItem();
    if (row != null
        && shown != null
        && row.location().kind() != LocationKind.QUEUE
        && row.location().kind() != LocationKind.PROBE) {
      shown.document().reveal(row.location().id());
    }
  }

  private static Net ranNet(LiveDocument live) {
    return live.model().liveRun().orElseThrow().net();
  }

  private void explore() {
    LiveDocument live = Objects.requireNonNull(shown);
    ResultsFeature.explore(
        workbench, live.document().baseName(), live.model().results().orElseThrow(), ranNet(live));
  }

  private void save() {
    LiveDocument live = Objects.requireNonNull(shown);
    Results results = live.model().results().orElseThrow();
    String name = live.document().baseName();
    workbench
        .files()
        .export(
            "Save Results as .simqpn, .json, .csv or .html",
            name + ".simqpn",
            "The results could not be saved",
            file -> {
              Reports.write(results, ranNet(live), name, file);
              live.markSaved(results);
            });
  }

  /** An estimate, followed by the exact value where one is known. */
  private final class EstimateCell extends TableCell<ResultRow, ResultRow> {
    private final Metric metric;

    EstimateCell(Metric metric) {
      this.metric = metric;
      getStyleClass().add("live-estimate");
    }

    @Override
    protected void updateItem(@Nullable ResultRow row, boolean empty) {
      super.updateItem(row, empty);
      setText(row == null ? "" : figure(row, metric));
      setGraphic(
          row == null
              ? null
              : exact(row, metric).map(text -> Parts.text(text, Styles.SUCCESS)).orElse(null));
    }
  }
}
