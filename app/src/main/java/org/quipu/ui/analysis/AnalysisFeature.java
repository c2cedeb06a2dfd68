package org.quipu.ui.analysis;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.quipu.compile.NetCompiler;
import org.quipu.io.ModelFiles;
import org.quipu.io.ModelFormat;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.ModelException;

/** Adds the Analyse menu, its panel, and export in the other model formats. */
public final class AnalysisFeature implements Feature {
  @Override
  public void install(Workbench workbench) {
    URL styles = Objects.requireNonNull(AnalysisFeature.class.getResource("analysis.css"));
    workbench.stage().getScene().getStylesheets().add(styles.toExternalForm());
    List<Inquiry> questions =
        List.of(
            new InvariantsView(workbench),
            new StateSpaceView(workbench),
            new SteadyStateView(workbench),
            new TransientView());
    AnalysisPanel panel = new AnalysisPanel(workbench, questions);
    for (Inquiry question : questions) {
      workbench.add(
          new Command(Command.Category.ANALYSE, question.title(), () -> panel.show(question))
              .group("exact")
              .enabledWhen(workbench.hasDocument()));
    }
    ModelFiles.writableFormats().stream().skip(1).forEach(format -> addExport(workbench, format));
  }

  private static void addExport(Workbench workbench, ModelFormat.Writable format) {
    Runnable export =
        () -> workbench.document().ifPresent(shown -> export(workbench, shown, format));
    workbench.add(
        new Command(Command.Category.FILE, "Export as " + format.name() + "…", export)
            .group("export")
            .enabledWhen(workbench.hasDocument()));
  }

  private static void export(Workbench workbench, Document document, ModelFormat.Writable format) {
    try {
      NetCompiler.compile(document.net());
    } catch (ModelException invalid) {
      workbench
          .prompts()
          .message(
              "The net has errors, and cannot be exported", String.valueOf(invalid.getMessage()));
      return;
    }
    String name = document.baseName() + "." + format.extensions().get(0);
    Consumer<Path> writer =
        file -> {
          List<String> losses = ModelFiles.save(format, document.net(), null, file);
          workbench.status("Exported " + file.getFileName());
          if (!losses.isEmpty()) {
            String title = "Exported, but " + format.name() + " cannot carry everything";
            workbench.prompts().message(title, String.join("\n", losses));
          }
        };
    workbench
        .files()
        .export("Export as " + format.name(), name, "The net was not exported", writer);
  }
}
