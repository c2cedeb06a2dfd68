package org.quipu.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts findings into the order in which they are to be read. */
public final class Findings {
  /** How a warning about a heavy tail ends, while there are no percentiles. */
  public static final String USE_PERCENTILES =
      "Use percentiles, from statistics level 4, or a distribution with a lighter tail.";

  /** The gravest first. Other warnings follow these, and notes come last. */
  private static final List<Finding.Kind> GRAVITY =
      List.of(
          Finding.Kind.GROWING_QUEUE,
          Finding.Kind.DEADLOCK,
          Finding.Kind.COARSE_CLOCK,
          Finding.Kind.HEAVY_TAIL,
          Finding.Kind.RARE_EVENT,
          Finding.Kind.PROBE,
          Finding.Kind.WARM_UP_NOT_FOUND,
          Finding.Kind.SHORT_RUN);

  private Findings() {}

  public static List<Finding> gravestFirst(List<Finding> findings) {
    List<Finding> ordered = new ArrayList<>(findings);
    ordered.sort(Comparator.comparingInt(Findings::rank));
    return ordered;
  }

  /** Where the percentiles that a warning asks for were measured, it points to them instead. */
  public static List<Finding> knowingPercentiles(List<Finding> findings, List<Location> locations) {
    List<Finding> known = new ArrayList<>();
    for (Finding finding : findings) {
      known.add(
          finding.kind() == Finding.Kind.HEAVY_TAIL && hasPercentiles(finding, locations)
              ? new Finding(
                  finding.kind(),
                  finding.elementId(),
                  finding
                      .message()
                      .replace(
                          USE_PERCENTILES,
                          "The percentiles need no moments, and hold. Go by them."),
                  finding.affected())
              : finding);
    }
    return known;
  }

  private static boolean hasPercentiles(Finding finding, List<Location> locations) {
    return locations.stream()
        .filter(at -> finding.affected().isEmpty() || finding.affected().contains(at.id()))
        .flatMap(at -> at.colors().stream())
        .anyMatch(color -> color.histogram() != null);
  }

  private static int rank(Finding finding) {
    int rank = GRAVITY.indexOf(finding.kind());
    return rank >= 0 ? rank : GRAVITY.size() + (finding.isWarning() ? 0 : 1);
  }
}
