package org.quipu.ui.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.quipu.ui.shell.Prompts.Choice;

/** Handles an unexpected error: saves recovery copies, then shows a report that can be copied. */
public final class UncaughtErrorHandler implements Thread.UncaughtExceptionHandler {
  private final Workbench workbench;

  /** An error in painting comes back on every frame, and is reported once. */
  private final Set<String> reported = new HashSet<>();

  public UncaughtErrorHandler(Workbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable error) {
    StringWriter trace = new StringWriter();
    error.printStackTrace(new PrintWriter(trace));
    String report = "%s%nThread: %s%n%n%s".formatted(About.versions(), thread.getName(), trace);
    Platform.runLater(
        () -> {
          if (reported.add(report)) {
            System.err.println(report);
            show(report);
          }
        });
  }

  private void show(String report) {
    Label outcome = Parts.text(saveCopies());
    TextArea text = new TextArea(report);
    text.setEditable(false);
    text.setAccessibleText("Error report");
    text.getStyleClass().add("report");
    VBox content = new VBox(10, outcome, text);
    content.setPrefWidth(720);

    Runnable closed = () -> workbench.background().later(5000, () -> reported.remove(report));
    Runnable copy =
        () -> {
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, report));
          closed.run();
        };
    Choice[] choices = {new Choice("Copy Report", copy), new Choice("Close", closed)};
    workbench.prompts().ask("Quipu met an unexpected error", content, choices);
  }

  private String saveCopies() {
    try {
      List<Path> copies = workbench.recovery().saveNow();
      return copies.isEmpty()
          ? "There is no unsaved work, so nothing is lost."
          : "Your unsaved work is safe in a recovery copy, which opens at the next start if Quipu stops:\n"
              + copies.stream().map(Path::toString).collect(Collectors.joining("\n"));
    } catch (RuntimeException failure) {
      return "A recovery copy could not be written, so save your work now. " + failure.getMessage();
    }
  }
}
