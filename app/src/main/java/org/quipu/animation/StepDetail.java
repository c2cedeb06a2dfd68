package org.quipu.animation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.kernel.firing.Stepper.Pending;
import org.quipu.kernel.firing.Stepper.Token;

/**
 * The detail of a run that is moving step by step.
 *
 * @param steps the number of the latest move
 * @param earliest the lowest such number that the run can step back to
 * @param tokens the first few in each queue, those in service first
 */
public record StepDetail(
    double time,
    long steps,
    long earliest,
    List<Integer> enabledModes,
    List<Pending> pending,
    List<List<Token>> tokens,
    @Nullable Followed followed) {
  /** Where the followed token is. In a queue, it is known by its time of arrival. */
  public record Followed(int slot, boolean inQueue, double arrived) {}
}
