package org.quipu.ui.results;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.compile.Phrases;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.ResultsTable;
import org.quipu.io.results.WarningMarks;
import org.quipu.query.Answer;
import org.quipu.query.LocationKey;
import org.quipu.query.MetricTitles;
import org.quipu.query.MetricViews;
import org.quipu.query.NamedRun;
import org.quipu.query.Query;
import org.quipu.query.Query.Aggregation;
import org.quipu.query.RunComparison;
import org.quipu.query.TimeViews;
import org.quipu.report.Reports;
import org.quipu.results.Metric;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.CutText;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.UnsavedWork;
import org.quipu.ui.shell.Workbench;

/** Filters, charts and compares the runs that have been added to it. */
final class ExplorerTab extends Tab {
  private enum Look {
    BARS("Bars"),
    PIE("Pie"),
    TABLE("All figures"),
    HISTOGRAM("Histogram"),
    DISTRIBUTION("Distribution"),
    WELCH("Welch"),
    BOTTLENECKS("Bottlenecks"),
    NET("On the net"),
    COMPARE("Compare");

    final String title;

    Look(String title) {
      this.title = title;
    }
  }

  private final Workbench workbench;
  private final OpenModels models;
  private final ListView<NamedRun> runs = FilterPane.list("Runs");
  private final FilterPane filter = new FilterPane(this::refresh);
  private final ComboBox<Metric> metric =
      Parts.choice("Metric", List.of(Metric.values()), MetricTitles::of);
  private final ComboBox<Aggregation> overLocations = aggregation("location");
  private final ComboBox<Aggregation> overColors = aggregation("colour");
  private final CheckBox tail = new CheckBox("Logarithmic tail");
  private final HBox options = new HBox(8);
  private final Label summary = new Label();
  private final Label doubts = new Label();
  private final AnswerPane answer;
  private final WarmUpCutOff cutOff;
  private final Set<String> written = new HashSet<>();
  private Look look = Look.BARS;

  ExplorerTab(Workbench workbench) {
    super("Results");
    this.workbench = workbench;
    models = new OpenModels(workbench);
    answer = new AnswerPane(workbench);
    cutOff = new WarmUpCutOff(workbench, answer.chart);
    answer.addExport("HTML Report…", "report.html", this::write);
    answer.addExport("All Results as .simqpn, .json or .csv…", "results.simqpn", this::write);
    metric.setValue(Metric.MEAN_POPULATION);
    tail.setAccessibleText(tail.getText());
    tail.setOnAction(event -> refresh());
    List.of(metric, overLocations, overColors)
        .forEach(box -> box.valueProperty().addListener((value, before, now) -> refresh()));
    runs.getSelectionModel()
        .getSelectedIndices()
        .addListener((Observable changed) -> filter.offer(shown()));
    // A model may have been opened or closed while another tab was in front.
    selectedProperty().addListener((selected, before, now) -> refresh());
    SplitPane split = new SplitPane(side(), new BorderPane(answer, top(), null, null, null));
    SplitPane.setResizableWithParent(split.getItems().get(0), false);
    split.setDividerPositions(0.21);
    setContent(split);
    workbench.unsavedWork().add(this, this::unsaved);
  }

  private static ComboBox<Aggregation> aggregation(String noun) {
    return Parts.choice(
        "Over " + noun + "s",
        List.of(Aggregation.values()),
        how ->
            switch (how) {
              case EACH -> "Each " + noun;
              case SUM -> "Sum of " + noun + "s";
              case AVERAGE -> "Average of " + noun + "s";
            });
  }

  private VBox side() {
    runs.setPrefHeight(78);
    runs.setMinHeight(54);
    Button add =
        Buttons.icon(
            MaterialDesignP.PLUS,
            "Add a results file",
            () -> ResultsFeature.chooseAndOpen(workbench));
    Button remove =
        Buttons.icon(MaterialDesignM.MINUS, "Remove the selected runs", this::removeSelected);
    VBox side = new VBox(4, FilterPane.heading("Runs", add, remove), runs, filter);
    VBox.setVgrow(filter, Priority.ALWAYS);
    side.setPadding(new Insets(6, 10, 10, 10));
    side.setMinWidth(200);
    return side;
  }

  private VBox top() {
    ToggleGroup group = new ToggleGroup();
    FlowPane looks = new FlowPane(2, 4);
    for (Look each : Look.values()) {
      ToggleButton button = new ToggleButton(each.title);
      button.setAccessibleText(each.title);
      button.getStyleClass().add(Styles.FLAT);
      button.setToggleGroup(group);
      button.setSelected(each == look);
      button.setOnAction(
          event -> {
            button.setSelected(true);
            look = each;
            filter.offer(shown());
          });
      looks.getChildren().add(button);
    }
    summary.getStyleClass().add(Styles.TEXT_MUTED);
    doubts.getStyleClass().add(Styles.WARNING);
    doubts.managedProperty().bind(doubts.textProperty().isNotEmpty());
    options.setAlignment(Pos.CENTER_LEFT);
    HBox.setHgrow(options, Priority.ALWAYS);
    VBox top = new VBox(8, looks, new HBox(8, options, answer.exports), summary, doubts);
    top.setPadding(new Insets(8, 12, 8, 12));
    return top;
  }

  void add(NamedRun run) {
    String name = run.name();
    for (int copy = 2;
        runs.getItems().stream().map(NamedRun::name).toList().contains(name);
        copy++) {
      name = run.name() + " (" + copy + ")";
    }
    runs.getItems().add(new NamedRun(name, run.results(), run.net()));
    runs.getSelectionModel().clearAndSelect(runs.getItems().size() - 1);
  }

  private void removeSelected() {
    runs.getItems().removeAll(List.copyOf(runs.getSelectionModel().getSelectedItems()));
    runs.getSelectionModel().selectLast();
    filter.offer(shown());
  }

  /**
   * The selected runs, or else the latest. Results from a file get their net from an open model.
   */
  private List<NamedRun> chosen() {
    List<NamedRun> all = runs.getItems();
    List<NamedRun> selected =
        runs.getSelectionModel().getSelectedItems().stream().filter(Objects::nonNull).toList();
    return (selected.isEmpty() ? all.subList(Math.max(0, all.size() - 1), all.size()) : selected)
        .stream().map(models::withNet).toList();
  }

  private void write(Path file) {
    NamedRun run = chosen().get(0);
    Reports.write(run.results(), run.net(), run.name(), file);
    written.add(run.name());
  }

  /** Runs that came from files have no net. */
  private List<String> unsaved() {
    return runs.getItems().stream()
        .filter(run -> run.net() != null && !written.contains(run.name()))
        .filter(run -> UnsavedWork.tookLong(run.results()))
        .map(run -> "The results \"" + run.name() + "\" are not saved.")
        .toList();
  }

  /** A comparison takes all the runs, unless several are selected. */
  private List<NamedRun> shown() {
    List<NamedRun> chosen = chosen();
    return look == Look.COMPARE && chosen.size() < 2 ? List.copyOf(runs.getItems()) : chosen;
  }

  private void refresh() {
    List<NamedRun> chosen = shown();
    options
        .getChildren()
        .setAll(
            switch (look) {
              case BARS, PIE, COMPARE -> List.of(metric, overLocations, overColors);
              case NET -> List.of(metric);
              case DISTRIBUTION -> List.of(tail);
              case WELCH -> List.of(cutOff.controls);
              default -> List.<Region>of();
            });
    describe(chosen);
    if (chosen.isEmpty()) {
      answer.show(Answer.nothing("Add a results file, or run a model."));
    } else if (filter.locationKeys().isEmpty()) {
      answer.show(Answer.nothing("No location matches the filter."));
    } else {
      answer.show(answerFor(chosen).withRemark(doubted(chosen)));
    }
    cutOff.attach(look == Look.WELCH, chosen.stream().findFirst().flatMap(models::of).orElse(null));
  }

  /**
   * Names the selected locations that are under a warning, for the charts that cannot mark them.
   */
  private String doubted(List<NamedRun> chosen) {
    List<String> names = new ArrayList<>();
    for (NamedRun run : chosen) {
      WarningMarks marks = run.marks();
      run.results().allLocations().stream()
          .filter(at -> marks.covers(at.id()) && filter.locationKeys().contains(LocationKey.of(at)))
          .forEach(at -> names.add(at.name()));
    }
    return names.isEmpty()
        ? ""
        : WarningMarks.MARK
            + " Under a warning: "
            + Phrases.list(names.stream().distinct().toList())
            + ".";
  }

  private void describe(List<NamedRun> chosen) {
    summary.setText(
        chosen.isEmpty()
            ? ""
            : ResultsTable.heading(chosen.get(0).results())
                .replaceFirst("^Results", Matcher.quoteReplacement(chosen.get(0).name())));
    List<String> warnings =
        chosen.stream()
            .flatMap(run -> JoinedWarnings.of(run.results().findings()).stream())
            .toList();
    doubts.setText(
        warnings.isEmpty()
            ? ""
            : (warnings.size() > 1 ? warnings.size() + " warnings. " : "") + warnings.get(0));
    doubts.setTooltip(CutText.tip(warnings.stream().limit(20).collect(Collectors.joining("\n"))));
  }

  private Answer answerFor(List<NamedRun> chosen) {
    NamedRun run = chosen.get(0);
    Query query =
        new Query(
            filter.locationKeys(),
            filter.colors(),
            metric.getValue(),
            overLocations.getValue(),
            overColors.getValue());
    return switch (look) {
      case BARS -> MetricViews.bars(run, query);
      case PIE -> MetricViews.pie(run, query);
      case TABLE -> MetricViews.everything(run, query);
      case HISTOGRAM -> TimeViews.histograms(chosen, query);
      case DISTRIBUTION ->
          tail.isSelected()
              ? TimeViews.tails(chosen, query)
              : TimeViews.distributions(chosen, query);
      case WELCH -> TimeViews.welch(run, query);
      case BOTTLENECKS -> MetricViews.bottlenecks(run);
      case NET -> MetricViews.onNet(run, query);
      case COMPARE -> RunComparison.of(chosen, query);
    };
  }
}
