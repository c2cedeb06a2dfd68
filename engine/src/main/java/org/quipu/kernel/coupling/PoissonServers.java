package org.quipu.kernel.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.quipu.sampling.KeyedRandom;
import org.quipu.sampling.PoissonPoints;
import org.quipu.sampling.Sampler;

/**
 * Exponential delays that are never cancelled. Each takes the first idle one of a row of servers,
 * and ends at that server's next possible completion.
 */
final class PoissonServers implements Sampler {
  private final long key;
  private final double rate;
  private final DoubleSupplier clock;
  private final List<PoissonPoints> servers = new ArrayList<>();
  private double[] busyUntil = new double[1];

  PoissonServers(long key, double rate, DoubleSupplier clock) {
    this.key = key;
    this.rate = rate;
    this.clock = clock;
  }

  @Override
  public int fill(double[] block) {
    double now = clock.getAsDouble();
    int idle = 0;
    while (idle < servers.size() && busyUntil[idle] > now) {
      idle++;
    }
    if (idle == servers.size()) {
      servers.add(new PoissonPoints(KeyedRandom.derive(key, idle), rate));
      busyUntil = idle < busyUntil.length ? busyUntil : Arrays.copyOf(busyUntil, 2 * idle);
    }
    double end = servers.get(idle).first(now, 1);
    // A delay that rounding ended just before its point would meet that point again.
    block[0] = now + (end - now) < end ? Math.nextUp(end - now) : end - now;
    busyUntil[idle] = now + block[0];
    return 1;
  }

  void describe(DoubleConsumer state) {
    for (int server = 0; server < servers.size(); server++) {
      if (busyUntil[server] > clock.getAsDouble()) {
        state.accept(server);
        state.accept(busyUntil[server]);
      }
    }
  }
}
