package org.quipu.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.quipu.fit.FitText;
import org.quipu.io.text.Numerals;
import org.quipu.net.DataSelection;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;

/** Takes data from a file or the clipboard, lets the user pick from them, and sums them up. */
final class DataChooser extends VBox {
  private final Workbench workbench;
  private final Consumer<@Nullable DataPreview> listener;
  private final Label title = new Label();
  private final ComboBox<DataPreview.Option> column =
      Parts.choice("Column", DataPreview.Option::title);
  private final CheckBox gaps = new CheckBox("Gaps between timestamps");
  private final TextField scale = new TextField("1");
  private final Label summary = Parts.text("Choose a file of times, or paste a column of them.");
  private final Label problems = Parts.text("", Styles.WARNING);
  private final HBox choices;
  private @Nullable DataSource source;
  private @Nullable BackgroundTask<DataPreview> task;
  private boolean filling;
  private Runnable onTaken = this::requestFocus;

  /** The listener gets null as soon as what it last got is out of date. */
  DataChooser(Workbench workbench, Document document, Consumer<@Nullable DataPreview> listener) {
    super(6);
    this.workbench = workbench;
    this.listener = listener;
    Button open =
        Buttons.text(
            "Choose File…",
            MaterialDesignF.FILE_OUTLINE,
            () ->
                workbench.filePicker().toOpen("Choose the data").stream()
                    .findFirst()
                    .ifPresent(file -> take(DataSource.of(file, document))));
    open.getStyleClass().add("first-focus");
    title.setMnemonicParsing(false);
    column.setPrefWidth(150);
    column.setPromptText("Choose…");
    scale.setPrefColumnCount(4);
    scale.setAccessibleText("Multiply by");
    gaps.setMinWidth(USE_PREF_SIZE);
    choices =
        Parts.row(Parts.caption("Column"), column, gaps, Parts.caption("  Multiply by"), scale);
    choices.setDisable(true);
    choices.setMinWidth(USE_PREF_SIZE);
    Button paste = Buttons.text("Paste", MaterialDesignC.CONTENT_PASTE, this::paste);
    getChildren()
        .addAll(Parts.row(open, paste, Parts.stretched(title), choices), summary, problems);
    complain(List.of());
    // What was right for one column says nothing about whether the next holds timestamps.
    column.valueProperty().addListener((value, before, now) -> reselect(false));
    gaps.setOnAction(event -> toggleGaps());
    scale.textProperty().addListener((text, before, now) -> reselect(gaps.isSelected()));
  }

  /** Where the keyboard goes once there are data, so that Enter no longer asks for others. */
  void thenFocus(Node next) {
    onTaken = next::requestFocus;
  }

  /** Ticking the box turns to the timestamps if the file has some, and clearing it turns back. */
  private void toggleGaps() {
    if (column.getItems().stream().anyMatch(DataPreview.Option::timestamps)) {
      filling = true;
      column.setValue(null);
      filling = false;
    }
    reselect(gaps.isSelected());
  }

  void pasteOnShortcut(KeyEvent event) {
    if (event.isShortcutDown() && event.getCode() == KeyCode.V && !scale.isFocused()) {
      paste();
    }
  }

  private void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text == null || text.isBlank()) {
      complain(List.of("The clipboard holds no text. Copy a column of numbers first."));
    } else {
      take(DataSource.pasted(text));
    }
  }

  void take(DataSource next) {
    source = next;
    onTaken.run();
    title.setText(next.title());
    filling = true;
    gaps.setSelected(next.selection().gaps());
    scale.setText(Numerals.spell(next.selection().scale()));
    filling = false;
    read(next, next.selection());
  }

  private void reselect(boolean ofGaps) {
    if (filling || source == null) {
      return;
    }
    double factor = Numerals.parse(scale.getText()).orElse(0);
    DataPreview.Option chosen = column.getValue();
    if (factor > 0 && Double.isFinite(factor)) {
      read(source, new DataSelection(chosen == null ? "" : chosen.name(), ofGaps, factor));
    } else {
      stop();
      listener.accept(null);
      complain(List.of("The factor to multiply by must be a number above 0."));
    }
  }

  private void read(DataSource from, DataSelection selection) {
    stop();
    listener.accept(null);
    summary.setText("Reading…");
    task =
        BackgroundTask.of(running -> DataPreview.of(from, selection))
            .onSuccess(this::show)
            .start(workbench.background());
  }

  void stop() {
    if (task != null) {
      task.abandon();
    }
  }

  private void show(DataPreview preview) {
    filling = true;
    Parts.offer(column, preview.columns());
    column.setValue(preview.chosen());
    gaps.setSelected(preview.gaps());
    filling = false;
    choices.setDisable(false);
    summary.setText(
        preview.sample() == null ? "" : FitText.summary(preview.sample()) + " " + preview.note());
    complain(preview.problems());
    listener.accept(preview);
  }

  private void complain(List<String> sentences) {
    problems.setText(String.join("\n", sentences));
    Parts.show(problems, !sentences.isEmpty());
  }
}
