package org.quipu.ui.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;
import org.quipu.io.ResultFiles;
import org.quipu.io.results.Figures;
import org.quipu.query.LocationKey;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.DocumentFiles;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.summary.SummaryModel;
import org.quipu.ui.summary.SummaryView;

/** Shows the exact long-run figures. */
record SteadyStateView(Workbench workbench) implements Inquiry {
  private static final int DIGITS = 7;
  private static final List<String> HEADER =
      List.of(
          "Where", "Colour or mode", "Throughput", "Population", "Utilisation", "Residence time");
  private static final List<Metric> METRICS =
      List.of(
          Metric.DEPARTURE_THROUGHPUT,
          Metric.MEAN_POPULATION,
          Metric.UTILIZATION,
          Metric.MEAN_RESIDENCE_TIME);

  private record Row(Location location, String color, Map<Metric, Estimate> metrics) {}

  @Override
  public String title() {
    return "Steady state";
  }

  @Override
  public Supplier<Node> answer(CompiledNet net, Budget budget) {
    Results results = ExactSolver.steadyState(net, budget);
    return () -> view(results, workbench.document().orElseThrow());
  }

  private Node view(Results results, Document document) {
    List<Row> rows = new ArrayList<>();
    for (Location location :
        results.locations().stream()
            .sorted(Comparator.comparing(at -> at.kind() != LocationKind.QUEUE))
            .toList()) {
      boolean several = location.colors().size() > 1;
      rows.add(new Row(location, several ? "all" : "", location.metrics()));
      location.colors().stream()
          .filter(color -> several)
          .forEach(color -> rows.add(new Row(location, color.name(), color.metrics())));
    }
    TableView<Integer> table =
        Views.table(
            "Exact figures",
            HEADER,
            rows.size(),
            row -> cells(rows.get(row)),
            row -> document.reveal(rows.get(row).location().id()));

    table.setPrefWidth(720);
    VBox notes = Views.column();
    for (Finding finding : results.findings()) {
      String text = finding.message();
      notes.getChildren().add(finding.isWarning() ? Views.warning(text) : Views.remark(text));
    }

    Button save =
        Buttons.text("Save…", MaterialDesignC.CONTENT_SAVE_OUTLINE, () -> save(results, document));
    save.setAccessibleText("Save the exact figures");
    notes.getChildren().add(save);
    ScrollPane side = Parts.scrolling(notes);
    side.setPrefWidth(180);
    return withSummary(Views.columns(table, side), notes, results, document);
  }

  /** The summary comes first, and a button turns to the table and back. */
  private Node withSummary(Node details, VBox notes, Results results, Document document) {
    StackPane holder = new StackPane();
    holder.setMinSize(0, 0);
    Button more =
        Buttons.text(
            "All places", MaterialDesignT.TABLE, () -> holder.getChildren().setAll(details));
    more.setAccessibleText("All places");
    SummaryView summary =
        new SummaryView(more, reason -> workbench.prompts().message("That cannot be done", reason));
    summary.show(
        new SummaryModel(
            document,
            results.overview(),
            Overview.EMPTY,
            results.findings(),
            results.locations(),
            List.of()),
        "No flows");
    notes
        .getChildren()
        .add(
            0,
            Buttons.text(
                "Summary",
                MaterialDesignT.TEXT_BOX_OUTLINE,
                () -> holder.getChildren().setAll(summary)));
    holder.getChildren().add(summary);
    return holder;
  }

  private void save(Results results, Document document) {
    DocumentFiles files = workbench.files();
    files.export(
        "Save as .csv, .json or .simqpn",
        document.baseName() + "-exact.csv",
        "The figures were not saved",
        file -> ResultFiles.write(results, file));
  }

  private static List<String> cells(Row row) {
    List<String> cells =
        new ArrayList<>(List.of(LocationKey.of(row.location()).toString(), row.color()));
    for (Metric metric : METRICS) {
      Estimate estimate = row.metrics().get(metric);
      cells.add(estimate == null ? "" : Figures.of(estimate.value(), DIGITS));
    }
    return cells;
  }
}
