package org.quipu.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.shell.OpenFiles;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.UncaughtErrorHandler;
import org.quipu.ui.shell.Workbench;

/** The JavaFX application. */
public final class QuipuApplication extends Application {
  private static final String FIRST_EXAMPLE = "mm1.qpe";

  static void launchWith(List<Path> files) {
    // JavaFX warns that it is on the class path, where it works as well as on the module path.
    Logger log = Logger.getLogger("javafx");
    log.setLevel(Level.SEVERE);
    launch(QuipuApplication.class, files.stream().map(Path::toString).toArray(String[]::new));
    log.setLevel(null);
  }

  @Override
  public void start(Stage stage) {
    Workbench workbench = new Workbench(stage, Settings.ofUser());
    Thread.setDefaultUncaughtExceptionHandler(new UncaughtErrorHandler(workbench));
    workbench.start(Features.all());
    fill(workbench, getParameters().getRaw().stream().map(Path::of).toList());
  }

  /** Opens unsaved work and the files asked for; or else those of last time; or else an example. */
  static void fill(Workbench workbench, List<Path> files) {
    workbench.recovery().restore();
    files.forEach(workbench.files()::open);
    if (!files.isEmpty() || !workbench.documentTabs().isEmpty()) {
      return;
    }
    OpenFiles.restore(workbench);
    if (workbench.documentTabs().isEmpty()) {
      LiveView.of(workbench).guide().showWelcome();
      workbench.files().openExample(FIRST_EXAMPLE);
    }
  }
}
