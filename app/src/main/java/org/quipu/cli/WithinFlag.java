package org.quipu.cli;

import java.util.ArrayList;
import java.util.List;
import org.quipu.io.text.Numerals;
import picocli.CommandLine.Option;

/** The option {@code --within}, which asks for the share of the requests that meet a time limit. */
public final class WithinFlag {
  private static final int LEVEL_OF_DISTRIBUTIONS = 4;

  @Option(
      names = "--within",
      paramLabel = "TIME",
      description =
          "Print the share of requests that take at most this long. Raises the level to 4. May be repeated.")
  List<String> limits = new ArrayList<>();

  /** Throws {@link IllegalArgumentException}, with a message for the user, for a bad time. */
  public List<Double> times() {
    return limits.stream().map(WithinFlag::time).toList();
  }

  private static double time(String text) {
    if (Numerals.isAmbiguous(text)) {
      throw new IllegalArgumentException("--within " + Numerals.ambiguity(text));
    }
    double time = Numerals.parse(text).orElse(Double.NaN);
    if (!(time >= 0 && Double.isFinite(time))) {
      throw new IllegalArgumentException(
          "--within is \""
              + text
              + "\", but must be a number from 0 up, in the model's unit of time.");
    }
    return time;
  }

  /** Raises the level of the flags to where distributions are measured, if any time is given. */
  public void raiseLevel(RunFlags flags) {
    Integer level = flags.level;
    if (!limits.isEmpty() && (level == null || (level >= 0 && level < LEVEL_OF_DISTRIBUTIONS))) {
      flags.level = LEVEL_OF_DISTRIBUTIONS;
    }
  }
}
