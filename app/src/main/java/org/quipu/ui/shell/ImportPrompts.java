package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quipu.io.OpenedModel;
import org.quipu.net.Omission;
import org.quipu.ui.shell.Prompts.Choice;
import org.quipu.validation.Problem;

/** What the user is asked and told on opening another tool's file. */
final class ImportPrompts {
  private static final double WIDTH = 600;
  private static final int ROWS_SHOWN = 50;

  private ImportPrompts() {}

  static void chooseNet(Workbench workbench, Path file, List<String> names, Consumer<String> open) {
    ListView<String> list = new ListView<>();
    list.setAccessibleText("Nets");
    list.getItems().setAll(names);
    list.getSelectionModel().selectFirst();
    list.setPrefHeight(Math.min(300, 40 * names.size() + 8));
    workbench
        .prompts()
        .ask(
            "Which net of " + file.getFileName() + "?",
            list,
            new Choice(
                "Open",
                () ->
                    open.accept(
                        names.get(Math.max(0, list.getSelectionModel().getSelectedIndex())))),
            Choice.dismiss("Cancel"));
  }

  /** Shows the report of an import, unless it is empty. */
  static void report(Workbench workbench, String name, OpenedModel model) {
    List<String> omitted = model.net().omissions().stream().map(Omission::message).toList();
    List<String> assumed =
        model.qpeSource() == null
            ? model.warnings().stream().map(Problem::message).toList()
            : List.of();
    if (omitted.isEmpty() && assumed.isEmpty()) {
      return;
    }
    VBox rows = new VBox(8);
    section(
        rows,
        "The net will not run until you have dealt with these, and dismissed them under Problems:",
        omitted);
    section(rows, "Assumed or left out:", assumed);
    ScrollPane scroll = new ScrollPane(rows);
    scroll.setFitToWidth(true);
    scroll.setPrefWidth(WIDTH);
    // A scroll pane asks for its content's height as if no line were wrapped.
    scroll
        .prefViewportHeightProperty()
        .bind(rows.heightProperty().map(height -> Math.min(380, height.doubleValue())));
    rows.setPrefWidth(WIDTH - 20);
    workbench.prompts().ask("Import of " + name, scroll, Choice.dismiss("OK"));
    if (!omitted.isEmpty()) {
      workbench.panel("Problems").show();
    }
  }

  private static void section(VBox rows, String heading, List<String> messages) {
    if (!messages.isEmpty()) {
      row(rows, heading).getStyleClass().add(Styles.TEXT_BOLD);
      messages.stream().limit(ROWS_SHOWN).forEach(message -> row(rows, message));
    }
    if (messages.size() > ROWS_SHOWN) {
      row(rows, "Problems lists " + (messages.size() - ROWS_SHOWN) + " more.");
    }
  }

  private static Label row(VBox rows, String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    rows.getChildren().add(label);
    return label;
  }
}
