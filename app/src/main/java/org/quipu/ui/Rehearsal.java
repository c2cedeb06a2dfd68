package org.quipu.ui;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.quipu.ui.background.EarlyTask;
import org.quipu.ui.shell.FirstFrame;
import org.quipu.ui.shell.Settings;
import org.quipu.ui.shell.Workbench;

/**
 * Starts the window and makes a run in it, so that a build can note which classes that loads and
 * store them ready to map. It needs Monocle on the class path, and no display.
 */
public final class Rehearsal {
  /** What drives a real display, which the rehearsal has not. */
  private static final Pattern DRIVERS =
      Pattern.compile("com/sun/(glass/ui/(gtk|mac|win)|prism/(es2|d3d))/.*\\.class");

  private static final int PATIENCE_SECONDS = 60;
  private static final int PAUSE_MILLIS = 700;

  private Rehearsal() {}

  /** Takes a folder for the settings, and a model. */
  public static void main(String[] args)
      throws IOException, URISyntaxException, ClassNotFoundException {
    System.setProperty("glass.platform", "Monocle");
    System.setProperty("monocle.platform", "Headless");
    System.setProperty("prism.order", "sw");
    loadDrivers();
    EarlyTask.start(Rehearsal::giveUpInTime);
    QuipuApplication.launchWith(
        new Start(
            new Settings(Path.of(args[0])),
            List.of(),
            workbench -> perform(workbench, steps(workbench, Path.of(args[1])).iterator())));
    System.exit(0);
  }

  /** No build may wait for ever on a window that nobody sees. */
  private static boolean giveUpInTime() {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    Runtime.getRuntime().halt(1);
    return false;
  }

  private static List<Runnable> steps(Workbench workbench, Path model) {
    return List.of(
        () -> workbench.files().open(model),
        () -> workbench.command("Select All").run(),
        () -> workbench.command("Run").run(),
        () -> workbench.command("Stop").run(),
        Platform::exit);
  }

  private static void perform(Workbench workbench, Iterator<Runnable> steps) {
    FirstFrame.whenSeen(
        workbench.stage(),
        () ->
            workbench
                .background()
                .later(
                    PAUSE_MILLIS,
                    () -> {
                      steps.next().run();
                      if (steps.hasNext()) {
                        perform(workbench, steps);
                      }
                    }));
  }

  private static void loadDrivers() throws IOException, URISyntaxException, ClassNotFoundException {
    URL graphics = Stage.class.getProtectionDomain().getCodeSource().getLocation();
    try (JarFile jar = new JarFile(new File(graphics.toURI()))) {
      for (String entry :
          jar.stream().map(JarEntry::getName).filter(DRIVERS.asMatchPredicate()).toList()) {
        Class.forName(
            entry.replaceFirst("\\.class$", "").replace('/', '.'),
            false,
            Stage.class.getClassLoader());
      }
    }
  }
}
