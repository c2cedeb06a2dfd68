package org.quipu.ui.shell;

import org.quipu.Version;

/** Says which Quipu this is. */
public final class About implements Feature {
  @Override
  public void install(Workbench workbench) {
    workbench.add(
        new Command(
                Command.Category.HELP,
                "About Quipu",
                () ->
                    workbench
                        .prompts()
                        .message(
                            "About Quipu",
                            "Draws, simulates and solves queueing Petri nets.\n\n"
                                + versions()
                                + "\nSettings and recovery copies: "
                                + workbench.settings().folder()))
            .group("about"));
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
