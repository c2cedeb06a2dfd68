package org.quipu.net;

import java.util.List;

/**
 * A figure that the model's author asked for, in terms of those that results have. Of several
 * measures with one name, the first that can be worked out counts.
 *
 * @param of the ids of places, colours in places, transitions, modes or probes. {@link #ofProbe}
 *     and {@link #flowFrom} make two more kinds
 * @param per the ids of places or colours in places by whose arrival rate it is divided, if any
 */
public record Measure(String name, Reading reading, List<String> of, List<String> per) {
  /** Times are averaged over all that pass. The others are added up. */
  public enum Reading {
    POPULATION,
    ARRIVALS,
    THROUGHPUT,
    UTILISATION,
    TIME,
    WAITING
  }

  public Measure {
    of = List.copyOf(of);
    per = List.copyOf(per);
  }

  /** Stands for one colour of a probe. */
  public static String ofProbe(String probeId, String colorId) {
    return probeId + "/" + colorId;
  }

  /** Stands for the flows that start at a colour in a place. */
  public static String flowFrom(String entryId) {
    return entryId + "/";
  }
}
