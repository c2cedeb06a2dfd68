package org.quipu.ui.shell;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import org.quipu.results.Results;

/** Asks before runs, sweeps and searches that took time are thrown away. */
public final class UnsavedWork {
  private record Source(Supplier<List<String>> losses) {}

  private final Workbench workbench;

  UnsavedWork(Workbench workbench) {
    this.workbench = workbench;
  }

  public static boolean tookLong(Results results) {
    return results.summary().execution().wallSeconds() >= Effort.LONG_SECONDS;
  }

  /** Adds what tells, in a sentence each, the things that closing a tab would lose. */
  public void add(Tab tab, Supplier<List<String>> losses) {
    // Kept with the tab, so that it leaves memory with it.
    tab.getProperties().put(new Source(losses), true);
  }

  void confirm(String verb, List<Tab> closing, Runnable then) {
    List<String> losses =
        closing.stream()
            .flatMap(tab -> tab.getProperties().keySet().stream())
            .flatMap(
                key ->
                    key instanceof Source source ? source.losses().get().stream() : Stream.empty())
            .sorted()
            .toList();
    ask(verb, losses, then);
  }

  /** Goes on at once if there is nothing to lose. */
  public void ask(String verb, List<String> losses, Runnable then) {
    if (losses.isEmpty()) {
      then.run();
    } else {
      workbench
          .prompts()
          .confirmLoss(
              "Discard work that took time?",
              String.join("\n", losses),
              new Prompts.Choice("Discard and " + verb, then),
              Prompts.Choice.dismiss("Keep"));
    }
  }
}
