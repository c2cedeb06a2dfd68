package org.quipu.kernel.firing;

import java.util.function.DoubleConsumer;
import org.quipu.queueing.JobOrder;
import org.quipu.queueing.Jobs;
import org.quipu.statistics.DepositoryPopulation;

/** The firings of a consume-at-start mode that have taken their tokens and not yet delivered. */
final class StartedFirings extends TimedMode {
  private final DepositoryPopulation underWay = new DepositoryPopulation(null);
  private final Jobs jobs;
  private final JobOrder ends = new JobOrder();

  StartedFirings(int rank, Firing firing, Assembly parts) {
    super(rank, firing, parts);
    this.jobs = new Jobs(firing.cell.carried, parts.budget);
    firing.underWay = underWay;
  }

  void start(double now) {
    double end = drawEnd(now);
    underWay.change(1, now);
    ends.add(end, jobs.add(0, now, 0));
    if (end < nextTime()) {
      schedule(end);
    }
  }

  @Override
  protected void fire(double now) {
    jobs.remove(ends.removeFirst());
    underWay.change(-1, now);
    if (ends.isEmpty()) {
      cancel();
    } else {
      schedule(ends.firstKey());
    }
    firing.complete(now);
    firing.cell.settle(now);
  }

  @Override
  public int running() {
    return ends.size();
  }

  @Override
  public void describe(DoubleConsumer state) {
    jobs.describe(ends, state);
  }
}
