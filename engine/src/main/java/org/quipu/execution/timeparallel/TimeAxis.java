package org.quipu.execution.timeparallel;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where coupled slices begin, and the <em>cuts</em> at which they compare states and can be
 * spliced. The cuts are the readings that every way of slicing has, the starts of the slices, and a
 * few soon after each start, where paths are most likely to meet.
 */
final class TimeAxis {
  /**
   * The times in each share at which paths are sampled, to find where they met and to draw them.
   */
  static final int SAMPLES = 320;

  private static final double SAMPLES_PER_DOUBLING = 16;
  private static final int READINGS = 128;
  private static final int SHORTEST_SEGMENTS_IN_LENGTH = 2048;

  final double warmUp;
  final double length;
  private final double[] cuts;
  private final int[] firstCuts;
  private final int[] owners;
  private final Set<Double> readings = new HashSet<>();
  private final List<Double> offsets;

  TimeAxis(double warmUp, double length, int slices) {
    this.warmUp = warmUp;
    this.length = length;
    for (int reading = 0; reading < READINGS; reading++) {
      readings.add(warmUp + (length - warmUp) * reading / READINGS);
    }
    readings.add(length);
    double share = length / slices;
    double shortest = Math.min(share / 8, length / SHORTEST_SEGMENTS_IN_LENGTH);
    Set<Double> all = new HashSet<>(readings);
    for (int slice = 0; slice < slices; slice++) {
      all.add(slice * share);
      for (double part = share / 2; slice > 0 && part >= shortest; part /= 2) {
        all.add(slice * share + part);
      }
    }
    cuts = all.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    firstCuts = new int[slices + 1];
    Arrays.setAll(
        firstCuts, slice -> Arrays.binarySearch(cuts, slice == slices ? length : slice * share));
    owners = new int[cuts.length];
    for (int slice = 0; slice <= slices; slice++) {
      Arrays.fill(owners, firstCuts[slice], cuts.length, slice);
    }
    offsets =
        IntStream.range(0, SAMPLES)
            .mapToObj(
                sample ->
                    sample == 0
                        ? 0
                        : share * Math.pow(2, (sample - SAMPLES) / SAMPLES_PER_DOUBLING))
            .toList();
  }

  int slices() {
    return firstCuts.length - 1;
  }

  int lastCut() {
    return cuts.length - 1;
  }

  double time(int cut) {
    return cuts[cut];
  }

  boolean isReading(int cut) {
    return readings.contains(cuts[cut]);
  }

  /** The cut at which a slice begins; for one past the last slice, the last cut. */
  int firstCut(int slice) {
    return firstCuts[slice];
  }

  double start(int slice) {
    return cuts[firstCuts[slice]];
  }

  /** The slice in whose share the time after a cut lies; one past the last for the last cut. */
  int owner(int cut) {
    return owners[cut];
  }

  /** The time from the start of a share to a sample. */
  double offset(int sample) {
    return offsets.get(sample);
  }

  List<Double> offsets() {
    return offsets;
  }
}
