package org.quipu.decomposition;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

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
   * @param passing how much of that is the sending and receiving of tokens, which one process saves
   */
  public record Part(List<Integer> places, List<Integer> transitions, double load, double passing) {
    public Part(List<Integer> places, List<Integer> transitions, double load) {
      this(places, transitions, load, 0);
    }
  }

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

  /**
   * The speed-up over one process on so many cores. It counts the passing of tokens, but no
   * barriers.
   */
  public double predictedSpeedUp(int cores) {
    return (1 - passing()) * Math.min(cores, speedUpBound());
  }

  /** The share of all work that only comes from the cuts. */
  public double passing() {
    return parts.stream().mapToDouble(Part::passing).sum();
  }

  /** The index of the part that sets the pace. */
  public int heaviest() {
    return IntStream.range(0, parts.size())
        .boxed()
        .max(Comparator.comparingDouble(part -> parts.get(part).load()))
        .orElse(0);
  }
}
