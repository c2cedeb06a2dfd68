package org.quipu.lesson;

import java.util.Arrays;
import java.util.List;

/** Says a target of {@code --set} in words, for students, who have never seen its spelling. */
public final class TargetWords {
  private static final String ANY = "*";

  /** Transition, mode, place, colour and role. */
  private static final int PARTS_OF_AN_ARC = 5;

  private TargetWords() {}

  /** A phrase such as "the rate of CPU (job)". A {@code *} in the target stands for any text. */
  public static String of(String target) {
    List<String> parts = Arrays.asList(target.split(":", -1));
    if (parts.size() == 1) {
      return target.equals(ANY) ? "any value" : "the parameter " + name(target);
    }
    String last = parts.get(parts.size() - 1);
    if (parts.size() == PARTS_OF_AN_ARC && last.endsWith("-count")) {
      return "the weight of " + arc(target);
    }
    String owner = parts.get(0);
    List<String> within =
        parts.subList(1, parts.size() - 1).stream().filter(part -> !part.equals(ANY)).toList();
    return (last.equals(ANY) ? "any value" : "the " + attribute(last))
        + (owner.equals(ANY) ? " anywhere" : " of " + name(owner))
        + (within.isEmpty() ? "" : " (" + name(String.join(", ", within)) + ")");
  }

  /** The arc whose weight a target is. */
  public static String arc(String target) {
    String[] parts = target.split(":", -1);
    if (parts.length != PARTS_OF_AN_ARC) {
      return "the arc " + target;
    }
    String transition = parts[0].equals(ANY) ? "any transition" : name(parts[0]);
    String place = parts[2].equals(ANY) ? "any place" : name(parts[2]);
    boolean outward = parts[4].startsWith("output");
    return (parts[4].startsWith("inhibit") ? "the inhibitor arc from " : "the arc from ")
        + (outward ? transition + " to " + place : place + " to " + transition)
        + (parts[3].equals(ANY) ? "" : " (" + name(parts[3]) + ")")
        + (parts[1].equals(ANY) || parts[1].equals(parts[0]) ? "" : " in mode " + name(parts[1]));
  }

  public static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  private static String name(String pattern) {
    return pattern.replace(ANY, "…");
  }

  private static String attribute(String spelling) {
    return switch (spelling) {
      case "lambda" -> "rate";
      case "p1" -> "fixed time";
      case "loss" -> "mark as a loss";
      case "stdDev" -> "standard deviation";
      case "min" -> "shortest time";
      case "max" -> "longest time";
      case "mean" -> "mean time";
      case "distribution" -> "distribution of times";
      case "strategy" -> "scheduling strategy";
      case "initial-population" -> "initial tokens";
      case "maximum-capacity" -> "capacity";
      default -> name(spelling).replace('-', ' ');
    };
  }
}
