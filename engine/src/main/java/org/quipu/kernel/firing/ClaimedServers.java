package org.quipu.kernel.firing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.statistics.DepositoryPopulation;

/** The tokens of a pool, or the single server of a mode, that running timers hold. */
final class ClaimedServers {
  final DepositoryPopulation held = new DepositoryPopulation(null);
  private final @Nullable Depository pool;
  private final Race[] races;
  private final int[] tokens;

  private ClaimedServers(ResourceDefinition resource, Assembly parts) {
    pool = resource.pool() == CompiledNet.NONE ? null : parts.depositories[resource.pool()];
    races = new Race[parts.passive ? 0 : resource.claims().size()];
    tokens = new int[races.length];
    for (int i = 0; i < races.length; i++) {
      races[i] = Objects.requireNonNull(parts.firings[resource.claims().get(i).mode()].race);
      tokens[i] = resource.claims().get(i).tokens();
    }
  }

  /** Null for a resource that no timer holds. */
  static @Nullable ClaimedServers of(ResourceDefinition resource, Assembly parts) {
    if (resource.claims().isEmpty()) {
      return null;
    }
    ClaimedServers claimed = new ClaimedServers(resource, parts);
    for (Race race : claimed.races) {
      race.reportTo(claimed);
    }
    return claimed;
  }

  /** Racing modes may count on the same token, which is still held only once. */
  void update(double now) {
    long wanted = 0;
    for (int i = 0; i < races.length; i++) {
      wanted += (long) races[i].running() * tokens[i];
    }
    hold(Math.min(wanted, pool == null ? 1 : pool.available.value), now);
  }

  void hold(long servers, double now) {
    long change = servers - held.count();
    if (change != 0) {
      held.change(change, now);
    }
  }
}
