package org.quipu.execution.timeparallel;

import java.util.Arrays;

/**
 * The deviation of two states (Kiesling, section 5.1), by their numbers of tokens. For one queue it
 * is his measure of section 7.4, and for a road his local density with a bin for each place.
 *
 * @param more the tokens that the earlier slice has where the later one lacks them
 * @param fewer the other way round
 */
record Deviation(long more, long fewer) {
  static Deviation between(long[] earlier, long[] later) {
    long more = 0;
    long fewer = 0;
    for (int i = 0; i < earlier.length; i++) {
      more += Math.max(0, earlier[i] - later[i]);
      fewer += Math.max(0, later[i] - earlier[i]);
    }
    return new Deviation(more, fewer);
  }

  /** A token in the wrong place counts twice: as one too many here, and one too few there. */
  long distance() {
    return more + fewer;
  }

  /** The greatest distance from a state that leaves only a share of its tokens elsewhere. */
  static long tolerated(long[] counts, double share) {
    return (long) (2 * share * (double) Math.max(Arrays.stream(counts).sum(), 1));
  }
}
