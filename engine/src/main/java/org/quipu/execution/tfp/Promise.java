package org.quipu.execution.tfp;

/**
 * A place's lookahead: the time before which it activates no mode that waits for it.
 *
 * @param certain that time, by the clocks of its channels when it last ran
 * @param pending that time if no further message were to come
 * @param lead the least time from a further message to an Activate, such as the next service time
 * @param roundedEnd an event that an arrival may move by a rounding error; infinite if there is
 *     none
 */
record Promise(VirtualTime certain, VirtualTime pending, double lead, double roundedEnd) {
  static Promise of(VirtualTime firstMessage, VirtualTime pending, double lead, double roundedEnd) {
    return new Promise(
        pending.min(reach(firstMessage, lead, roundedEnd)), pending, lead, roundedEnd);
  }

  /** The earliest Activate that a message at some time could lead to. */
  static VirtualTime reach(VirtualTime message, double lead, double roundedEnd) {
    return message.notBefore(Math.min(message.time() + lead, roundedEnd), VirtualTime.ACTIVATE);
  }

  /** Whether fresher clocks on the place's channels could improve it. */
  boolean isProvisional() {
    return certain.isBefore(pending);
  }

  /** The time, which a recovery from deadlock improves without the place having to run. */
  VirtualTime earliest(Bounds bounds) {
    return isProvisional()
        ? certain.max(pending.min(reach(bounds.firstUpdate, lead, roundedEnd)))
        : certain;
  }
}
