package org.quipu.find;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Numerals;
import org.quipu.net.Net;
import org.quipu.sweep.SweepAxis;

/** What to search for: the least or the most of a target at which all conditions hold. */
public record Goal(boolean least, SweepAxis.Range range, List<Condition> conditions) {
  public Goal {
    conditions = List.copyOf(conditions);
  }

  /**
   * Reads the range as {@code FROM..TO} or {@code FROM..TO/STEP}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Goal of(boolean least, String target, String range, List<Condition> conditions) {
    if (!range.contains("..") || !(SweepAxis.of(target, range) instanceof SweepAxis.Range values)) {
      throw new IllegalArgumentException(
          "The range of " + target + " must be FROM..TO or FROM..TO/STEP, not \"" + range + "\".");
    }
    if (!range.contains("/")
        && Arrays.stream(range.split("\\.\\.", 2))
            .anyMatch(end -> Numerals.parse(end).orElse(0) % 1 != 0)) {
      throw new IllegalArgumentException(
          "The range \""
              + range
              + "\" is not of whole numbers, so it needs a step, as in "
              + range
              + "/0.01.");
    }
    return new Goal(least, values, conditions);
  }

  public String target() {
    return range.target();
  }

  int size() {
    return range.size();
  }

  /** The values by rank: 0 is the one that would be best, if it did. */
  String value(int rank) {
    boolean bestFirst = least == (range.step().signum() > 0);
    return range.values(bestFirst ? rank : size() - 1 - rank).get(0);
  }

  String lowest() {
    return value(least ? 0 : size() - 1);
  }

  String highest() {
    return value(least ? size() - 1 : 0);
  }

  /** The net with the target at a value. */
  public Net apply(Net net, String value) {
    return Targets.set(net, Map.of(target(), value));
  }
}
