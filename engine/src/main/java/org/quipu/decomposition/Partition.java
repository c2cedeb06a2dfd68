package org.quipu.decomposition;

import java.util.List;

/**
 * A net split into logical processes. In a pipeline, tokens only arc to later ones.
 *
 * @param reason why there are fewer parts than were asked for, in terms of the net; else empty
 */
public record Partition(List<Part> parts, List<Link> links, String reason) {
  public Partition {
    parts = List.copyOf(parts);
    links = List.copyOf(links);
  }

  /**
   * One logical process.
   *
   * @param places indices into {@code CompiledNet.places()}
   * @param transitions indices into {@code CompiledNet.transitions()}
   * @param load its share of the work, from 0 to 1
   */
  public record Part(List<Integer> places, List<Integer> transitions, double load) {}

  /**
   * Tokens flowing from one part to another.
   *
   * @param traffic tokens sent, per event of the whole net
   */
  public record Link(int from, int to, double traffic) {}

  /** The speed-up that the heaviest part allows, with free barriers. */
  public double speedUpBound() {
    return 1 / parts.stream().mapToDouble(Part::load).max().orElse(1);
  }
}
