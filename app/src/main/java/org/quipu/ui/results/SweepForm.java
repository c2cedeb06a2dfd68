package org.quipu.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Net;
import org.quipu.sampling.Seeds;
import org.quipu.simulation.RunOptions;
import org.quipu.sweep.CaseTable;
import org.quipu.sweep.Cases;
import org.quipu.sweep.Selection;
import org.quipu.sweep.Shard;
import org.quipu.sweep.Sweep;
import org.quipu.sweep.SweepAxis;
import org.quipu.sweep.TypedOptions;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** What to vary and how to run each point: the options of {@code quipu sweep} as fields. */
final class SweepForm extends VBox {
  private final Workbench workbench;
  private final Document document;
  private final VBox axes = new VBox(10);
  private final HBox tableRow = new HBox();
  private final ComboBox<String> configuration =
      Parts.choice("Configuration", List.of(), name -> name);
  private final TextField length = field("Length", "as configured");
  private final TextField warmUp = field("Warm-up", "as configured, or auto");
  private final TextField precision = field("Precision", "as configured, or 2%");
  private final TextField seed = field("Seed", "drawn");
  private @Nullable Path table;

  SweepForm(Workbench workbench, Document document) {
    super(6);
    this.workbench = workbench;
    this.document = document;
    setPadding(new Insets(8, 12, 8, 12));
    Button more =
        Buttons.text("Target", MaterialDesignP.PLUS, () -> axes.getChildren().add(new AxisRow()));
    more.setAccessibleText("Vary another target");
    Button cases =
        Buttons.text(
            "Table of cases…",
            MaterialDesignT.TABLE,
            () ->
                workbench
                    .filePicker()
                    .toOpen("Table of cases", "csv", "tsv", "txt")
                    .forEach(this::useTable));
    GridPane settings = new GridPane(8, 4);
    ColumnConstraints wide = new ColumnConstraints();
    wide.setHgrow(Priority.ALWAYS);
    settings.getColumnConstraints().addAll(new ColumnConstraints(), wide);
    configuration.setMaxWidth(Double.MAX_VALUE);
    configuration.setPromptText("automatic");
    for (Region control : List.of(configuration, length, warmUp, precision, seed)) {
      settings.addRow(settings.getRowCount(), Parts.caption(control.getAccessibleText()), control);
    }
    tableRow.managedProperty().bind(tableRow.visibleProperty());
    tableRow.setVisible(false);
    axes.getChildren().add(new AxisRow());
    getChildren()
        .addAll(
            Parts.caption("Vary (the first target is the chart's axis)"),
            tableRow,
            axes,
            new HBox(8, more, cases),
            settings);
    followModel();
  }

  private static TextField field(String purpose, String hint) {
    TextField field = new TextField();
    field.setAccessibleText(purpose);
    field.setPromptText(hint);
    return field;
  }

  /** Offers the configurations that the model has by now. */
  void followModel() {
    Parts.offer(configuration, document.net().configurationNames());
  }

  void focus() {
    axes.getChildren().stream().findFirst().ifPresent(row -> ((AxisRow) row).values.requestFocus());
  }

  private void useTable(@Nullable Path file) {
    table = file;
    tableRow.setVisible(file != null);
    if (file != null) {
      HBox row =
          FilterPane.heading(
              "Cases from " + file.getFileName(),
              Buttons.icon(MaterialDesignC.CLOSE, "Do without the table", () -> useTable(null)));
      HBox.setHgrow(row, Priority.ALWAYS);
      tableRow.getChildren().setAll(row);
    }
  }

  /**
   * The sweep of the net as it is now.
   *
   * @throws IllegalArgumentException if a field is wrong; the net and the table have their own
   */
  Sweep sweep() {
    Net net = document.net();
    List<SweepAxis> all = new ArrayList<>();
    if (table != null) {
      all.add(CaseTable.read(table, Targets.of(net).keySet(), workbench::status));
    }
    axes.getChildren().forEach(row -> ((AxisRow) row).axis().ifPresent(all::add));
    if (all.isEmpty()) {
      throw new IllegalArgumentException("Give the values to try, such as 1,2,4 or 10..100/10.");
    }
    RunOptions options = RunOptions.DEFAULT.withConfiguration(configuration.getValue());
    options = TypedOptions.withLength(options, "The length", length.getText());
    options = TypedOptions.withWarmUp(options, "The warm-up", warmUp.getText());
    options = TypedOptions.withPrecision(options, "The precision", precision.getText());
    options = TypedOptions.withSeed(options.withSeed(Seeds.draw()), "The seed", seed.getText());
    return new Sweep(net, new Cases(all), options, Selection.ALL, Shard.WHOLE);
  }

  private final class AxisRow extends VBox {
    private final ComboBox<String> target = new ComboBox<>();
    private final TextField values = field("Values", "1,2,4 or 10..100/10");

    AxisRow() {
      super(4);
      target.setAccessibleText("Target");
      target.setEditable(true);
      target.setVisibleRowCount(16);
      Parts.stretched(target);
      target.setPrefWidth(100);
      target.setOnShowing(event -> offer());
      target.valueProperty().addListener((value, before, now) -> hint(now));
      offer();
      List<String> taken =
          axes.getChildren().stream().map(row -> ((AxisRow) row).target.getValue()).toList();
      target.setValue(new SweepDefaults(document.net()).target(taken));
      values.setText(SweepAxis.storedIn(document.net()).getOrDefault(target.getValue(), ""));
      Runnable remove = () -> axes.getChildren().remove(this);
      Button close = Buttons.icon(MaterialDesignC.CLOSE, "Do not vary this", remove);
      getChildren().addAll(new HBox(4, target, close), values);
    }

    /** Lists the targets that contain what has been typed, or all of them. */
    private void offer() {
      Set<String> all = Targets.of(document.net()).keySet();
      String typed = target.getEditor().getText();
      String wanted = typed.toLowerCase(Locale.ROOT);
      List<String> matching =
          all.stream().filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted)).toList();
      List<String> listed = all.contains(typed) || matching.isEmpty() ? List.copyOf(all) : matching;
      if (!listed.equals(target.getItems())) {
        target.getItems().setAll(listed);
      }
    }

    private void hint(@Nullable String name) {
      String present = Targets.of(document.net()).getOrDefault(name, "");
      values.setPromptText("1,2,4 or 10..100/10" + (present.isEmpty() ? "" : "; now " + present));
    }

    Optional<SweepAxis> axis() {
      return values.getText().isBlank()
          ? Optional.empty()
          : Optional.of(SweepAxis.of(target.getEditor().getText().strip(), values.getText()));
    }
  }
}
