package org.quipu.net;

import java.util.List;
import org.quipu.Api;
import org.quipu.Internal;

/** The order in which a queue serves its tokens. Every preemptive strategy resumes. */
@Api
public enum Strategy {
  /** First come, first served. */
  FCFS,
  /** Processor sharing. */
  PS(Trait.STARTS_EVERY_ARRIVAL),
  /** Infinite server. */
  IS(Trait.STARTS_EVERY_ARRIVAL),
  /** A free server picks any waiting token with equal chance. */
  RANDOM(Trait.IGNORES_ORDER),
  /** The lowest priority number first, and first come, first served among equals. */
  PRIO,
  PRIO_PREEMPTIVE(Trait.STARTS_EVERY_ARRIVAL, Trait.PREEMPTS_BY_POSITION),
  /** Last come, first served. */
  LCFS,
  LCFS_PREEMPTIVE(Trait.STARTS_EVERY_ARRIVAL, Trait.PREEMPTS_BY_POSITION),
  ROUND_ROBIN(Trait.TAKES_TURNS),
  /** Shortest job first. */
  SJF(Trait.READS_SIZES),
  /** Shortest remaining time first. */
  SJF_PREEMPTIVE(Trait.STARTS_EVERY_ARRIVAL, Trait.READS_SIZES);

  /** What the engines need to know about a strategy, for lookahead and for matching states. */
  public enum Trait {
    /** An arrival may start at once, however many tokens are there. */
    STARTS_EVERY_ARRIVAL,
    /** The order of the tokens in service decides which is interrupted next. */
    PREEMPTS_BY_POSITION,
    /** It looks at service times, and so remembers even exponential ones. */
    READS_SIZES,
    /** It serves in time slices, whose ends it remembers. */
    TAKES_TURNS,
    /** The order of the waiting tokens has no effect. */
    IGNORES_ORDER
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Trait> traits;

  Strategy(Trait... traits) {
    this.traits = List.of(traits);
  }

  @Internal
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
