package org.quipu.cli;

import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints each of a command's warnings once, and makes them fail it if that was asked for. */
final class WarningOutput {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Option(
      names = "--strict",
      description = "Exit with 3 if there is a warning. Results are still written.")
  boolean strict;

  private final Set<String> printed = new HashSet<>();

  void print(String warning) {
    if (printed.add(warning)) {
      spec.commandLine().getErr().println("Warning: " + warning);
      spec.commandLine().getErr().flush();
    }
  }

  /** A failure or an interruption keeps its own code. */
  int exitCode(int code, boolean warnedElsewhere) {
    if (code != 0 || !strict || (printed.isEmpty() && !warnedElsewhere)) {
      return code;
    }
    spec.commandLine().getErr().println("Error: There are warnings, and --strict was given.");
    return Main.WARNED;
  }
}
