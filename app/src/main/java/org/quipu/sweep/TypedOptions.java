package org.quipu.sweep;

import org.jspecify.annotations.Nullable;
import org.quipu.io.text.Numerals;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.WarmUp;

/**
 * Reads run options as people type them, on the command line or in a field. Null or blank text
 * changes nothing. Wrong text throws {@link IllegalArgumentException}, whose message starts with
 * the field's name.
 */
public final class TypedOptions {
  private TypedOptions() {}

  public static RunOptions withLength(RunOptions options, String field, @Nullable String text) {
    return text == null || text.isBlank()
        ? options
        : options.withLength(number(field, text, false));
  }

  public static RunOptions withWarmUp(RunOptions options, String field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return options;
    }
    boolean automatic = text.strip().equalsIgnoreCase("auto");
    return options.withWarmUp(automatic ? WarmUp.AUTOMATIC : WarmUp.of(number(field, text, true)));
  }

  public static RunOptions withPrecision(RunOptions options, String field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return options;
    }
    double share = share(field, text, false);
    if (share >= 1) {
      throw new IllegalArgumentException(
          field + " is a share below 1, such as 0.02 or 2%, not " + text + ".");
    }
    return options.withPrecision(share);
  }

  public static RunOptions withTolerance(RunOptions options, String field, @Nullable String text) {
    if (text == null) {
      return options;
    }
    double share = share(field, text, true);
    if (share > 1) {
      throw new IllegalArgumentException(
          field + " is " + text + ", but must be from 0 to 1, such as 0.1 or 10%.");
    }
    return options.withTolerance(share);
  }

  private static double share(String field, String text, boolean mayBeZero) {
    return number(field, text.replace("%", ""), mayBeZero) / (text.contains("%") ? 100 : 1);
  }

  public static RunOptions withSeed(RunOptions options, String field, String text) {
    try {
      return text.isBlank() ? options : options.withSeed(Long.parseLong(text.strip()));
    } catch (NumberFormatException malformed) {
      throw new IllegalArgumentException(
          field + " is \"" + text + "\", but must be a whole number of up to 18 digits, or empty.",
          malformed);
    }
  }

  private static double number(String field, String text, boolean mayBeZero) {
    if (Numerals.isAmbiguous(text)) {
      throw new IllegalArgumentException(field + " " + Numerals.ambiguity(text));
    }
    double value = Numerals.parse(text).orElse(Double.NaN);
    if (!Double.isFinite(value) || value < 0 || (value == 0 && !mayBeZero)) {
      throw new IllegalArgumentException(
          field
              + " is \""
              + text
              + "\", but must be a number "
              + (mayBeZero ? "from 0 up." : "above 0."));
    }
    return value;
  }
}
