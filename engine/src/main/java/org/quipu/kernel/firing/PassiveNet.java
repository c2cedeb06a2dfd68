package org.quipu.kernel.firing;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.Watchdog;
import org.quipu.kernel.channel.Entrance;
import org.quipu.kernel.timestamp.Journal;
import org.quipu.kernel.timestamp.StampRule;

/**
 * The places of a net whose transitions are run from outside. Each place and mode may have a thread
 * and a clock of its own, as long as places that share a queue share both.
 */
public final class PassiveNet {
  private final Assembly parts;
  private final List<Journal> journals;
  private final PassiveClaims claims;

  /** Takes over a net that has its initial tokens. */
  public PassiveNet(Assembly parts) {
    this.parts = parts;
    journals = parts.timestamps.defer();
    claims = new PassiveClaims(parts, journals);
  }

  /** The tokens that transitions can see. */
  public long offered(int slot) {
    return parts.depositories[slot].available.value;
  }

  /** How many timestamps a token has in a slot. */
  public int stamps(int slot) {
    return parts.timestamps.rule(slot) == null ? 0 : parts.timestamps.columns();
  }

  /** Writes the stamps with which some tokens would leave now, after others that go before them. */
  public void preview(int slot, long skipped, long tokens, DoubleBuffer stamps, double now) {
    Depository depository = parts.depositories[slot];
    StampRule rule = depository.rule;
    if (rule == null) {
      return;
    }
    Runnable leave =
        () -> {
          rule.preview(StampRule.Moment.EXIT, depository.cell.handled, now);
          stamps.put(depository.cell.handled);
        };
    if (depository.departureOrder != null) {
      depository.departureOrder.recall();
      leave.run();
    } else {
      Objects.requireNonNull(depository.log).recall(skipped, tokens, leave);
    }
  }

  public void take(int slot, long tokens, double now) {
    for (long left = tokens; left > 0; left -= Integer.MAX_VALUE) {
      parts.depositories[slot].take((int) Math.min(left, Integer.MAX_VALUE), now);
    }
    reportPool(slot, now);
  }

  /**
   * Adds the tokens of some firings.
   *
   * @param stamps those of each firing in turn; null if they have none
   */
  public void put(CompiledNet.Tokens arc, long firings, double @Nullable [] stamps, double now) {
    Depository depository = parts.depositories[arc.slot()];
    Entrance entrance = parts.entrances[arc.slot()];
    double[] carried = depository.cell.carried;
    boolean stamped = stamps != null && depository.rule != null;
    depository.cell.dropCarried();
    if (entrance == null && !stamped) {
      depository.put(firings * arc.count(), now);
    } else {
      for (int firing = 0; firing < firings; firing++) {
        if (stamps != null) {
          System.arraycopy(stamps, firing * carried.length, carried, 0, carried.length);
        }
        if (entrance == null) {
          depository.put(arc.count(), now);
        } else {
          entrance.admit(arc.count(), carried, now);
        }
      }
    }
    reportPool(arc.slot(), now);
  }

  private void reportPool(int slot, double now) {
    PassiveClaims.Level pool = claims.pools[slot];
    if (pool != null) {
      pool.report(offered(slot), now);
    }
  }

  /** To be called once for each mode. */
  public PassiveMode mode(int mode) {
    return new PassiveMode(parts, mode, claims.timers[mode]);
  }

  /**
   * Brings the statistics that several places or modes share up to a time that all have reached.
   */
  public void measureUpTo(double time) {
    Journal.post(journals, time);
  }

  /** A stream for the choices of an element. */
  public UniformRandomProvider choices(String elementId) {
    return parts.streams.open(elementId, Streams.Use.ROUTE);
  }

  public Watchdog watchdog() {
    return parts.watchdog;
  }
}
