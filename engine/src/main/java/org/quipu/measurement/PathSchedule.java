package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The checkpoints that a {@link PathPool} has set for one path, on that path's clock. It keeps the
 * old ones, because an engine that meets trouble runs its path again from the start.
 */
public final class PathSchedule {
  /**
   * When a run may get more paths.
   *
   * @param firstDoubling the measured events after which it may get its second
   * @param obstacle what the net has against it, in a sentence; asked only in a long run
   */
  public record Policy(long firstDoubling, Supplier<Optional<String>> obstacle) {}

  final Policy policy;

  /** The time from which the pool steers the path. */
  double pooledFrom = Double.POSITIVE_INFINITY;

  private final List<Double> stops = new ArrayList<>();

  /** For the first path, which steers itself for as long as it is the only one. */
  public PathSchedule(Policy policy) {
    this.policy = policy;
  }

  void extendBy(double span) {
    double last = lastStop();
    stops.add(Math.max(last + span, Math.nextUp(last)));
  }

  /** The time that the path is to reach before its pool looks again. */
  public double lastStop() {
    return stops.isEmpty() ? pooledFrom : stops.get(stops.size() - 1);
  }

  /** Infinite if there is none yet. */
  double stopAfter(double time) {
    double next = Double.POSITIVE_INFINITY;
    for (int i = stops.size() - 1; i >= 0 && stops.get(i) > time; i--) {
      next = stops.get(i);
    }
    return next;
  }
}
