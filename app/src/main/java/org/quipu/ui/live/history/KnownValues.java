package org.quipu.ui.live.history;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.results.Estimate;
import org.quipu.results.Results;

/**
 * True values to show beside estimates.
 *
 * @param theory those stated for an example
 * @param exact the solution of the net's Markov chain, where that was cheap
 */
public record KnownValues(Map<TrackedFigure, Double> theory, @Nullable Results exact) {
  public static final KnownValues NONE = new KnownValues(Map.of(), null);

  public Optional<Double> of(TrackedFigure measure) {
    return Optional.ofNullable(theory.get(measure))
        .or(() -> Optional.ofNullable(exact).flatMap(measure::in).map(Estimate::value));
  }
}
