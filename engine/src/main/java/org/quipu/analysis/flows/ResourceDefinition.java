package org.quipu.analysis.flows;

import java.util.List;
import org.quipu.compile.CompiledNet;
import org.quipu.results.Resource;

/**
 * One resource of a net: a queue, a pool, or a single-server timed mode.
 *
 * @param queue {@code NONE} unless it is a queue
 * @param pool its slot; {@code NONE} unless it is a pool
 * @param size the tokens of a pool; else 1
 * @param claims the racing modes whose timers keep it busy. Such a mode holds a pool's tokens
 *     without taking them out.
 */
public record ResourceDefinition(
    String id,
    String name,
    List<String> places,
    int queue,
    int pool,
    double size,
    List<Claim> claims) {
  /** Each running timer of a mode holds so many tokens. */
  public record Claim(int mode, int tokens) {}

  public Resource.Kind kind() {
    return pool == CompiledNet.NONE ? Resource.Kind.QUEUE : Resource.Kind.POOL;
  }

  /**
   * The busy share of a pool or a mode, on the scale of the readings.
   *
   * @param time 1 for means, and the clock for integrals
   * @param claimed the tokens, or the server, that timers hold
   */
  public double busy(Readings readings, double time, double claimed) {
    return pool == CompiledNet.NONE ? claimed : time - (readings.deposited(pool) - claimed) / size;
  }
}
