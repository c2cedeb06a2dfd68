package org.quipu.ui;

import java.nio.file.Path;
import java.util.List;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.UncaughtErrorHandler;

/** Opens the window. It is no JavaFX class, so the JavaFX jars can be on the plain class path. */
public final class WindowLauncher {
  private WindowLauncher() {}

  /** Shows the files, or an example if there are none, and returns when the window has closed. */
  public static void open(List<Path> files) {
    QuipuApplication.launchWith(
        new Start(
            Settings.ofUser(),
            files,
            workbench ->
                Thread.setDefaultUncaughtExceptionHandler(new UncaughtErrorHandler(workbench))));
  }
}
