package org.quipu.kernel.firing;

import java.util.function.IntToDoubleFunction;
import org.quipu.compile.MarkingFunction;

/** Keeps a transition's weight in step with the marking, and disables a mode while it is 0. */
final class MarkingWeight implements MarkingWatcher {
  private final Firing firing;
  private final MarkingFunction function;
  private final IntToDoubleFunction counts;
  private boolean awaitsReview;
  private boolean barred = true;

  MarkingWeight(Firing firing, Assembly parts, MarkingFunction function) {
    this.firing = firing;
    this.function = function;
    counts = function.counts(slot -> parts.depositories[slot].available.value);
    firing.unmet++;
  }

  @Override
  public void markForReview() {
    if (!awaitsReview) {
      awaitsReview = true;
      firing.cell.reviewLater(this);
    }
  }

  @Override
  public void review(double now) {
    awaitsReview = false;
    if (firing.unmet > (barred ? 1 : 0)) {
      return;
    }
    double weight = function.formula().at(counts);
    if (!MarkingFunction.isValid(weight)) {
      throw function.fault(weight);
    }
    firing.group.weight = weight;
    if (barred != (weight == 0)) {
      barred = !barred;
      firing.conditionChanged(!barred);
    }
  }
}
