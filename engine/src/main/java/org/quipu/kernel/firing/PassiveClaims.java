package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.timestamp.Journal;

/** Works out what timers hold of each resource, from the reports of pools and racing modes. */
final class PassiveClaims {
  /** A count that one logical process reports, and that is known here once it is posted. */
  static final class Level implements Journal.Account {
    private final Journal journal = new Journal();
    private final List<Integer> resources = new ArrayList<>();
    private final PassiveClaims claims;
    private long reported;
    private long posted;

    private Level(PassiveClaims claims) {
      this.claims = claims;
    }

    void report(long count, double now) {
      if (count != reported) {
        reported = count;
        journal.add(this, (double) count, now);
      }
    }

    @Override
    public void post(double value, double now) {
      posted = (long) value;
      resources.forEach(resource -> claims.update(resource, now));
    }
  }

  /** By mode, its running timers; null unless they hold a resource. */
  final @Nullable Level[] timers;

  /** By slot, the tokens on offer; null unless it is a pool that timers hold. */
  final @Nullable Level[] pools;

  private final Assembly parts;

  /** Adds the journals that it needs posted. */
  PassiveClaims(Assembly parts, List<Journal> journals) {
    this.parts = parts;
    timers = new Level[parts.firings.length];
    pools = new Level[parts.depositories.length];
    for (int resource = 0; resource < parts.claims.length; resource++) {
      ResourceDefinition definition = parts.resources.get(resource);
      for (ResourceDefinition.Claim claim : definition.claims()) {
        level(timers, claim.mode()).resources.add(resource);
      }
      if (parts.claims[resource] != null && definition.pool() != CompiledNet.NONE) {
        Level pool = level(pools, definition.pool());
        pool.resources.add(resource);
        pool.report(parts.depositories[definition.pool()].available.value, 0);
      }
    }
    for (@Nullable Level[] levels : List.of(pools, timers)) {
      Arrays.stream(levels).filter(Objects::nonNull).forEach(level -> journals.add(level.journal));
    }
  }

  private Level level(@Nullable Level[] levels, int index) {
    Level level = levels[index];
    if (level == null) {
      level = new Level(this);
      levels[index] = level;
    }
    return level;
  }

  private void update(int resource, double now) {
    ResourceDefinition definition = parts.resources.get(resource);
    long wanted = 0;
    for (ResourceDefinition.Claim claim : definition.claims()) {
      wanted += level(timers, claim.mode()).posted * claim.tokens();
    }
    long there = definition.pool() == CompiledNet.NONE ? 1 : level(pools, definition.pool()).posted;
    Objects.requireNonNull(parts.claims[resource]).hold(Math.min(wanted, there), now);
  }
}
