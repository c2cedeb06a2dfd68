package org.quipu.ui.live;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import org.quipu.io.FileException;
import org.quipu.net.Net;
import org.quipu.recording.Recorder;
import org.quipu.simulation.RunOptions;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.live.teaching.Guide;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.ModelException;

/** The File menu's commands that record a run of the net in front, with its run settings. */
final class RecordingExport {
  private static final String FAILED = "The run was not recorded";

  private final Workbench workbench;
  private final LiveView view;
  private final TaskExecutor executor = new TaskExecutor("quipu-recording");
  private final ObservableList<BackgroundTask<?>> tasks = FXCollections.observableArrayList();

  RecordingExport(Workbench workbench, LiveView view) {
    this.workbench = workbench;
    this.view = view;
  }

  void install() {
    add("Export Run as Web Page", ".html");
    add("Export Run as GIF", ".gif");
    Command cancel =
        new Command(
                Command.Category.FILE,
                "Cancel Recording",
                () -> tasks.forEach(BackgroundTask::cancel))
            .group("export")
            .enabledWhen(Bindings.isNotEmpty(tasks));
    workbench.add(cancel);
    Hyperlink link = Guide.link("Cancel recording", cancel::run);
    link.setPadding(Insets.EMPTY);
    Parts.show(link, false);
    tasks.subscribe(() -> Parts.show(link, !tasks.isEmpty()));
    workbench.addStatus(link);
    workbench.whenClosed(executor::finishAndClose);
  }

  private void add(String title, String extension) {
    Runnable export =
        () -> {
          workbench.focusCanvas(); // Makes a field that is being typed in hand over its text.
          Document document = workbench.document().orElseThrow();
          RunModel model = view.front().orElseThrow().model();
          String name = document.baseName() + extension;
          workbench.files().export(title, name, FAILED, file -> record(document, model, file));
        };
    workbench.add(
        new Command(Command.Category.FILE, title + "…", export)
            .group("export")
            .enabledWhen(workbench.hasDocument()));
  }

  private void record(Document document, RunModel model, Path file) {
    Net net = document.net();
    String title = document.baseName();
    RunOptions options = withSeedOnScreen(model.settings().optionsFor(net), model);
    Map<String, Integer> pins = model.settings().pins.get();
    workbench.status("Recording " + file.getFileName() + "…");
    BackgroundTask<Recorder.Written> recording =
        BackgroundTask.of(
            task ->
                new Recorder(net, title, options, compiled -> RunSettings.byIndex(pins, compiled))
                    .write(file, task::isCancelled));
    tasks.add(recording);
    recording
        .onFinished(() -> tasks.remove(recording))
        .onFailure(
            CancellationException.class,
            cancelled -> workbench.status("Cancelled. " + file.getFileName() + " was not written."))
        .onSuccess(written -> report(file, written))
        .onFailure(FileException.class, this::fail)
        .onFailure(ModelException.class, this::fail)
        .start(executor);
  }

  /**
   * Where the settings leave the seed to chance, the run that was just watched is the one meant.
   */
  private static RunOptions withSeedOnScreen(RunOptions options, RunModel model) {
    return model
        .liveRun()
        .filter(any -> model.settings().seed.get().isBlank())
        .map(LiveRun::options)
        .map(RunOptions::seed)
        .map(options::withSeed)
        .orElse(options);
  }

  private void report(Path file, Recorder.Written written) {
    workbench.status("Exported " + file.getFileName() + ": " + written.summary());
    if (written.cut().isPresent()) {
      String message =
          Stream.concat(written.cut().stream(), written.notes().stream())
              .collect(Collectors.joining("\n\n"));
      workbench.prompts().message("Exported the start of the run", message);
    }
  }

  private void fail(RuntimeException failure) {
    workbench.status(FAILED + ".");
    workbench.prompts().message(FAILED, String.valueOf(failure.getMessage()));
  }
}
