package org.quipu.execution.timeparallel;

import java.util.Arrays;
import java.util.List;
import org.quipu.kernel.state.CoupledCopy;

/** One slice's path through one share, at the sampling times of the {@link TimeAxis}. */
final class SampledPath {
  private long[] digests = new long[8];
  private long[] displaced = new long[8];
  private int size;

  int size() {
    return size;
  }

  /**
   * Takes the next sample.
   *
   * @param changed whether anything has happened since the one before
   */
  void add(CoupledCopy copy, boolean changed) {
    if (size == digests.length) {
      digests = Arrays.copyOf(digests, Math.min(2 * size, TimeAxis.SAMPLES));
      displaced = Arrays.copyOf(displaced, digests.length);
    }
    boolean read = changed || size == 0;
    digests[size] = read ? copy.markingDigest() : digests[size - 1];
    displaced[size] = read ? copy.displaced() : displaced[size - 1];
    size++;
  }

  /** The first sample from which on it agrees with a longer path; its size if the last differs. */
  int meets(SampledPath longer) {
    int sample = size;
    while (sample > 0
        && sample <= longer.size
        && digests[sample - 1] == longer.digests[sample - 1]) {
      sample--;
    }
    return sample;
  }

  List<Long> displaced() {
    return Arrays.stream(displaced, 0, size).boxed().toList();
  }
}
