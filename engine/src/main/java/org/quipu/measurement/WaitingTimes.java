package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatQueue;
import org.quipu.net.Strategy;
import org.quipu.sampling.LawShape;

/** Reads from a row of totals how long tokens have been in a queue without being served. */
final class WaitingTimes {
  private WaitingTimes() {}

  /** The time of all tokens less that of the busy servers, which is exact for any strategy. */
  static ToDoubleFunction<double[]> ofQueue(FlatQueue queue, RunningTotals totals) {
    return queue.strategy() == Strategy.IS
        ? row -> 0
        : row ->
            totals.get(row, RunningTotals.Total.TOKEN_TIME)
                - queue.servers() * totals.get(row, RunningTotals.Total.BUSY_TIME);
  }

  /**
   * Servers keep no account by colour, so this takes off the mean service time, if there is one.
   */
  static @Nullable ToDoubleFunction<double[]> ofColor(
      CompiledNet net, int slot, RunningTotals totals) {
    if (net.queues().get(net.placeOf(slot).queue()).strategy() == Strategy.IS) {
      return row -> 0;
    }
    double service = LawShape.mean(Objects.requireNonNull(net.slots().get(slot).service()));
    return Double.isFinite(service)
        ? row ->
            totals.get(row, RunningTotals.Total.RESIDENCE_TIME)
                - service * totals.get(row, RunningTotals.Total.DEPARTURES)
        : null;
  }

  /** Null unless all the parts have one. */
  static @Nullable ToDoubleFunction<double[]> sum(List<RunningTotals> parts) {
    List<ToDoubleFunction<double[]>> terms = new ArrayList<>();
    for (RunningTotals part : parts) {
      if (part.waiting == null) {
        return null;
      }
      terms.add(part.waiting);
    }
    return row -> {
      double sum = 0;
      for (ToDoubleFunction<double[]> term : terms) {
        sum += term.applyAsDouble(row);
      }
      return sum;
    };
  }
}
