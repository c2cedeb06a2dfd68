package org.quipu.execution.tfp;

/**
 * A model time, and a position within that instant. A message is stamped one tick after its
 * sending, so the order of all actions follows from their stamps, and never from the threads.
 *
 * @param tick in its lower half the steps of the handshakes so far, four to a cycle. The upper half
 *     counts delays of length 0, which end only after all firings that take no time.
 */
record VirtualTime(double time, long tick) {
  /** Delays end, and modes send Confirms and Deposits. */
  static final int CONFIRM = 0;

  /** Services end, and places apply Confirms and Deposits and send Activates. */
  static final int ACTIVATE = 1;

  static final int REQUEST = 2;
  static final int GRANT = 3;
  static final int CYCLE = 4;

  static final VirtualTime START = new VirtualTime(0, 0);
  static final VirtualTime NEVER = new VirtualTime(Double.POSITIVE_INFINITY, 0);

  /** Constant times are added in ticks, and processor sharing recomputes its ends. */
  private static final double ROUNDING = 1 - 1e-11;

  int step() {
    return (int) (tick & (CYCLE - 1));
  }

  /** How long this instant has gone on. */
  long cycles() {
    return Math.max(tick >>> 32, (tick & 0xFFFF_FFFFL) / CYCLE);
  }

  boolean isBefore(VirtualTime other) {
    return time < other.time || (time == other.time && tick < other.tick);
  }

  VirtualTime min(VirtualTime other) {
    return other.isBefore(this) ? other : this;
  }

  VirtualTime max(VirtualTime other) {
    return isBefore(other) ? other : this;
  }

  VirtualTime plus(int ticks) {
    return time == Double.POSITIVE_INFINITY ? this : new VirtualTime(time, tick + ticks);
  }

  /** The first later tick of some step. */
  VirtualTime next(int step) {
    return plus(((step - step() - 1) & (CYCLE - 1)) + 1);
  }

  /** When a process with this clock handles its event at some model time. */
  VirtualTime ofEvent(double at, int step) {
    if (at == Double.POSITIVE_INFINITY) {
      return NEVER;
    }
    return at > time
        ? new VirtualTime(at, step)
        : new VirtualTime(time, (((tick >>> 32) + 1) << 32) + step);
  }

  /**
   * No later than the given step at the end of a delay that begins now, and is at least so long.
   */
  VirtualTime after(double delay, int step) {
    return notBefore(time + delay, step);
  }

  /** No later than the given step at a model time, even if rounding moves that time a little. */
  VirtualTime notBefore(double at, int step) {
    return at * ROUNDING > time ? ofEvent(at * ROUNDING, step) : this;
  }
}
