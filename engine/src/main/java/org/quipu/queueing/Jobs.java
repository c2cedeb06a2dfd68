package org.quipu.queueing;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * The records of individual tokens. A job is where its record begins, and is reused once it is
 * removed. All fields are in one array, so that one check of its bounds serves them all.
 */
public final class Jobs {
  /** The bits of the class or, in a free record, of the next free job. */
  private static final int CLASS = 0;

  private static final int ARRIVED = 1;
  private static final int DEMAND = 2;
  private static final int REMAINING = 3;
  private static final int STAMPS = 4;

  final double[] stamps;
  private final TokenBudget budget;
  private final boolean stamped;
  private double[] fields = new double[0];
  private int free;

  /**
   * No jobs yet.
   *
   * @param stamps copied into each job that is added, and filled from each that is removed
   */
  public Jobs(double[] stamps, TokenBudget budget) {
    this.stamps = stamps;
    this.budget = budget;
    this.stamped = stamps.length > 0;
  }

  public int add(int jobClass, double now, double demand) {
    int job = free;
    double[] records = job < fields.length ? fields : grow();
    free = (int) Double.doubleToRawLongBits(records[job + CLASS]);
    records[job + CLASS] = Double.longBitsToDouble(jobClass);
    records[job + ARRIVED] = now;
    records[job + DEMAND] = demand;
    if (stamped) {
      Stamps.copy(stamps, 0, records, job + STAMPS, stamps.length);
    }
    return job;
  }

  public void remove(int job) {
    fields[job + CLASS] = Double.longBitsToDouble(free);
    free = job;
    if (stamped) {
      Stamps.copy(fields, job + STAMPS, stamps, 0, stamps.length);
    }
  }

  /** Fills the stamps from a job that stays. */
  public void recall(int job) {
    Stamps.copy(fields, job + STAMPS, stamps, 0, stamps.length);
  }

  private double[] grow() {
    int stride = STAMPS + stamps.length;
    int before = fields.length / stride;
    int after = Math.max(4, 2 * before);
    budget.charge((after - before) * (1 + stamps.length / 4));
    fields = Arrays.copyOf(fields, after * stride);
    for (int job = before * stride; job < fields.length; job += stride) {
      fields[job + CLASS] = Double.longBitsToDouble((long) job + stride);
    }
    return fields;
  }

  public int jobClass(int job) {
    return (int) Double.doubleToRawLongBits(fields[job + CLASS]);
  }

  public double arrived(int job) {
    return fields[job + ARRIVED];
  }

  double demand(int job) {
    return fields[job + DEMAND];
  }

  void setDemand(int job, double demand) {
    fields[job + DEMAND] = demand;
  }

  double remaining(int job) {
    return fields[job + REMAINING];
  }

  void setRemaining(int job, double remaining) {
    fields[job + REMAINING] = remaining;
  }

  JobView view(int job, boolean inService, double remaining) {
    return new JobView(
        jobClass(job), arrived(job), inService, JobView.share(remaining, demand(job)));
  }

  /** Lists a job's record. */
  public void describe(int job, DoubleConsumer state) {
    state.accept(jobClass(job));
    Arrays.stream(fields, job + ARRIVED, job + STAMPS + stamps.length).forEachOrdered(state);
  }

  /** Lists the records of some jobs. */
  public void describe(int[] some, DoubleConsumer state) {
    state.accept(some.length);
    for (int job : some) {
      describe(job, state);
    }
  }

  /** Lists the records of some jobs, with their keys. */
  public void describe(JobOrder order, DoubleConsumer state) {
    state.accept(order.size());
    for (JobOrder.Entry entry : order.entries()) {
      state.accept(entry.key());
      describe(entry.job(), state);
    }
  }
}
