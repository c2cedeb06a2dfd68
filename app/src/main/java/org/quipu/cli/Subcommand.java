package org.quipu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.quipu.io.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: help, its two streams, and a way to refuse its arguments. */
@Command(resourceBundle = "org.quipu.cli.FormatNames")
public abstract class Subcommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Takes an {@link IllegalArgumentException} from reading an argument as wrong usage. */
  protected final <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException wrong) {
      throw usage(String.valueOf(wrong.getMessage()));
    }
  }

  /** Refuses, before any work, an output that has another extension or cannot be written. */
  protected final void checkOutput(Path input, Path output, String... extensions) {
    if (!List.of(extensions).contains(ResultFiles.extension(output))) {
      String choices = ("." + String.join(", .", extensions)).replaceFirst(", ([^,]+)$", " or $1");
      throw usage("The name \"" + output + "\" must end in " + choices + ".");
    }
    ResultOutput.checkApart(input, output);
  }

  /** Prints a note for each of these options that was typed. The reason ends its sentence. */
  protected final void noteNoEffect(String reason, String... options) {
    for (String option : options) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        err().println("Note: " + option + " has no effect " + reason + ".");
      }
    }
  }

  /** To be thrown for wrong usage, which exits with 2. */
  protected final ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
