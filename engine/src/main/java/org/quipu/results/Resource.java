package org.quipu.results;

import java.util.List;
import java.util.Map;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * Something that requests wait for.
 *
 * @param places the names of the places that use it
 * @param utilisation the mean share of its servers that are busy, or of its tokens that are out
 * @param id that of the queue, of the mode, or of the pool's colour in its place
 */
@Api
public record Resource(
    String name, Kind kind, List<String> places, Estimate utilisation, @Internal String id) {
  /** What a resource is made of. */
  @Api
  public enum Kind {
    /** A queue with a finite number of servers, or a single-server timed mode. */
    QUEUE,
    POOL
  }

  public Resource {
    places = List.copyOf(places);
  }

  @Internal
  public Location figures() {
    return new Location(
        LocationKind.RESOURCE, id, name, 2, Map.of(Metric.UTILIZATION, utilisation), List.of());
  }
}
