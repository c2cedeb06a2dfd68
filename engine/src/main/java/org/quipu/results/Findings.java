package org.quipu.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts findings into the order in which they are to be read. */
public final class Findings {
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

  private static int rank(Finding finding) {
    int rank = GRAVITY.indexOf(finding.kind());
    return rank >= 0 ? rank : GRAVITY.size() + (finding.isWarning() ? 0 : 1);
  }
}
