package org.quipu.io.qpe;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.quipu.net.Family;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;

/** What the file calls the model's constants. Reading and writing both look here. */
public final class Spellings {
  /** Marks a connection that was saved with a loose end on purpose, and is to be read back. */
  static final String UNRESOLVED = "quipu:unresolved";

  // What follows the name of a series in the attributes that select from its file.
  static final String COLUMN = "-column";
  static final String GAPS = "-gaps";
  static final String SCALE = "-scale";

  static final List<String> PLACE_KINDS =
      List.of("ordinary-place", "queueing-place", "subnet-place");
  static final List<String> TRANSITION_KINDS = List.of("immediate-transition", "timed-transition");

  /** In the order of {@link RunConfiguration.Method}. */
  static final List<String> SCENARIOS = List.of("1", "2", "3");

  /** In the order of {@link RunConfiguration.StoppingRule}. */
  static final List<String> STOPPING_RULES = List.of("FIXEDLEN", "ABSPRC", "RELPRC");

  private Spellings() {}

  static boolean knowsStrategy(Strategy strategy) {
    return switch (strategy) {
      case FCFS, PS, IS, RANDOM, PRIO -> true;
      default -> false;
    };
  }

  /** Whether QPME has this family of distributions. */
  static boolean knowsFamily(Family family) {
    return switch (family) {
      case ERLANG, HYPEREXPONENTIAL, COXIAN, LOG_NORMAL, WEIBULL, PARETO -> false;
      case TRUNCATED_NORMAL, LOAD_DEPENDENT -> false;
      default -> true;
    };
  }

  /** {@code CHI_SQUARE} is {@code ChiSquare}. */
  public static String of(Family family) {
    if (family == Family.MARS || family == Family.WEKA) {
      return family.name();
    }
    StringBuilder name = new StringBuilder();
    for (String word : family.name().split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.toString();
  }

  /** QPME's attribute for one of a distribution's numbers. */
  public static String number(Family family, String name) {
    if (!knowsFamily(family)) {
      return name;
    }
    return switch (name) {
      case "rate" -> "lambda";
      case "shape" -> "alpha";
      case "value" -> "p1";
      case "deviation" -> "stdDev";
      case "concentration" -> "freedom";
      default -> name;
    };
  }

  /** QPME's attribute for the path of one of a distribution's data files. */
  static String series(Family family, String name) {
    return switch (family) {
      case EMPIRICAL, PERIODICAL -> "pdf_filename";
      case REPLAY -> "replay_filename";
      default -> name.equals("times") ? "responsetimesFile" : name + "File";
    };
  }

  static boolean selectsData(String attribute) {
    return attribute.startsWith("quipu:")
        && (attribute.endsWith(COLUMN) || attribute.endsWith(GAPS) || attribute.endsWith(SCALE));
  }

  /** QPME has no significance for Welch's method, but one that was set must not be lost. */
  static String significance(RunConfiguration.Method method) {
    return switch (method) {
      case BATCH_MEANS -> "signLev";
      case REPLICATIONS -> "signLevAvgST";
      case WELCH -> "signLevWelch";
    };
  }

  /** The attribute of a setting for the queue of a place, or for the place or its depository. */
  static String setting(String name, boolean inQueue) {
    return inQueue ? "queue" + Character.toUpperCase(name.charAt(0)) + name.substring(1) : name;
  }

  /**
   * The id prefix of a setting that was written only because SimQPN needs one. The reader ignores
   * such a setting while it has the default values.
   */
  static String defaultMark(boolean forPlace, boolean forQueue) {
    return "_default" + (forPlace ? "P" : "") + (forQueue ? "Q" : "") + ".";
  }

  static boolean isMarkedDefault(Element setting, boolean inQueue) {
    String id = setting.token("id");
    return id.startsWith("_defaultPQ.") || id.startsWith(inQueue ? "_defaultQ." : "_defaultP.");
  }

  /** Adds the names of the {@code #name#} placeholders in a text. */
  static void collectPlaceholders(String field, Set<String> names) {
    String text = field.contains("#(") ? new Quantity(field).withCounts(place -> "").text() : field;
    for (int open = text.indexOf('#'); open >= 0; ) {
      int close = text.indexOf('#', open + 1);
      if (close > open + 1) {
        names.add(text.substring(open + 1, close));
      }
      open = close < 0 ? -1 : text.indexOf('#', close + 1);
    }
  }
}
