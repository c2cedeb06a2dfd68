package org.quipu.kernel.firing;

import static org.quipu.sampling.KeyedRandom.mix;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Gives each source of chance a stream that depends only on the seed, the replication and the
 * element's id, so that an edit elsewhere in the net leaves it alone.
 */
final class Streams {
  /** What a stream is for, since one element may need several. */
  enum Use {
    TIMES,
    ROUTE,
    CONFLICTS,
    ORDER
  }

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long base;
  private final Set<Long> taken = new HashSet<>();

  Streams(long seed, long replication) {
    base = mix(mix(seed + GOLDEN_RATIO) + replication * GOLDEN_RATIO);
  }

  XoRoShiRo128PlusPlus open(String id, Use use) {
    long key = mix(base + use.ordinal());
    // Newer files put an underscore before each id.
    for (int i = id.startsWith("_") ? 1 : 0; i < id.length(); i++) {
      key = mix(key + GOLDEN_RATIO + id.charAt(i));
    }
    while (!taken.add(key)) {
      key = mix(key + GOLDEN_RATIO);
    }
    return new XoRoShiRo128PlusPlus(key, mix(key + GOLDEN_RATIO));
  }
}
