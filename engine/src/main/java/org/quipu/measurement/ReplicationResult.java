package org.quipu.measurement;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quipu.results.Results;
import org.quipu.statistics.Buckets;
import org.quipu.statistics.WelchSeries;

/** A finished replication, with all that merging it with others needs. */
public record ReplicationResult(Results results, Details details) {
  /**
   * What results only summarise. It is serialisable for passing between the processes of one job,
   * and is no format to store.
   *
   * @param buckets by the colour's position among all colours of the results, where it has them
   * @param welch likewise
   * @param readings its running totals, for judging all replications together
   */
  public record Details(
      Map<Integer, Buckets> buckets,
      Map<Integer, WelchSeries> welch,
      List<double[]> readings,
      boolean overloaded)
      implements Serializable {}

  public static ReplicationResult of(RunController controller, Results results) {
    Details details =
        new Details(
            new HashMap<>(), new HashMap<>(), controller.readings(), controller.isOverloaded());
    int position = 0;
    for (ObservedLocation location : controller.collector.reported()) {
      for (ObservedColor color : location.colors()) {
        if (color.buckets != null) {
          details.buckets.put(position, color.buckets);
        }
        if (color.welch != null) {
          details.welch.put(position, color.welch);
        }
        position++;
      }
    }
    return new ReplicationResult(results, details);
  }
}
