package org.quipu.kernel.channel;

import org.jspecify.annotations.Nullable;
import org.quipu.kernel.timestamp.StampRule;
import org.quipu.queueing.JobClass;
import org.quipu.queueing.Stamps;

/** The way into the queue of one slot. Only the thread that runs the slot's cell may use it. */
public record Entrance(JobClass jobClass, @Nullable StampRule rule) {
  /** Lets tokens in. Their stamps are only read if there is a rule. */
  public void admit(int tokens, double[] stamps, double now) {
    for (int i = 0; i < tokens; i++) {
      if (rule != null) {
        double[] theirs = jobClass.station().stamps();
        Stamps.copy(stamps, 0, theirs, 0, theirs.length);
        rule.apply(StampRule.Moment.ENTRY, theirs, now);
      }
      jobClass.arrive(now);
    }
  }
}
