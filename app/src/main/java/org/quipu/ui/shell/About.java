package org.quipu.ui.shell;

import org.quipu.Version;

/** Says which Quipu this is. */
public final class About implements Feature {
  @Override
  public void install(Workbench workbench) {
    String text =
        "Draws, simulates and solves queueing Petri nets.\n\n%s\nSettings and recovery copies: %s"
            .formatted(versions(), workbench.settings().folder());
    Runnable show = () -> workbench.prompts().message("About Quipu", text);
    workbench.add(new Command(Command.Category.HELP, "About Quipu", show).group("about"));
  }

  static String versions() {
    return "Quipu %s, Java %s, JavaFX %s, %s %s"
        .formatted(
            Version.CURRENT,
            Runtime.version(),
            System.getProperty("javafx.runtime.version"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"));
  }
}
