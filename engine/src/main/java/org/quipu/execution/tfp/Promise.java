package org.quipu.execution.tfp;

/**
 * A place's lookahead: the earliest stamp of an Activate for a mode that waits for it.
 *
 * @param certain that time, by the clocks of its channels when it last ran
 * @param pending that time if no further message were to come
 * @param lead the least time from a further message to an Activate, such as the next service time
 * @param roundedEnd an event that an arrival may move by a rounding error; infinite if there is
 *     none
 */
record Promise(VirtualTime certain, VirtualTime pending, double lead, double roundedEnd) {
  /** For a place that next changes its marking at a known time. */
  static Promise at(VirtualTime update) {
    VirtualTime activate = update.plus(1);
    return new Promise(activate, activate, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * For a place that may get further messages.
   *
   * @param firstMessage the earliest that one could change its marking
   * @param update when it changes its marking without one
   */
  static Promise of(VirtualTime firstMessage, VirtualTime update, double lead, double roundedEnd) {
    VirtualTime pending = update.plus(1);
    VirtualTime reached = reach(firstMessage, lead, roundedEnd);
    return new Promise(
        reached.isBefore(update) ? reached.plus(1) : pending, pending, lead, roundedEnd);
  }

  /** The earliest change of a marking that a message at some time could lead to. */
  static VirtualTime reach(VirtualTime message, double lead, double roundedEnd) {
    return message.notBefore(Math.min(message.time() + lead, roundedEnd), VirtualTime.ACTIVATE);
  }

  /** Whether fresher clocks on the place's channels could improve it. */
  boolean isProvisional() {
    return certain.isBefore(pending);
  }

  /** The stamp, which a recovery from deadlock improves without the place having to run. */
  VirtualTime earliest(Bounds bounds) {
    VirtualTime first = bounds.firstActivate;
    if (first.time() + lead < certain.time() || !isProvisional()) {
      return certain;
    }
    return certain.max(
        pending.min(
            first.notBefore(Math.min(first.time() + lead, roundedEnd), VirtualTime.REQUEST)));
  }
}
