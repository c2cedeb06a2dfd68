package org.quipu.queueing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A job that is not done when its time slice ends goes to the back of the line. */
final class RoundRobin extends Station {
  private final Jobs jobs;
  private final JobOrder sliceEnds = new JobOrder();
  private final FifoLine line = new FifoLine();
  private final int servers;
  private final double quantum;

  RoundRobin(int rank, Jobs jobs, int servers, double quantum) {
    super(rank, jobs.stamps);
    this.jobs = jobs;
    this.servers = servers;
    this.quantum = quantum;
  }

  @Override
  void admit(JobClass jobClass, double now) {
    double demand = jobClass.service.next();
    int job = jobs.add(jobClass.index, now, demand);
    jobs.setRemaining(job, demand);
    if (sliceEnds.size() >= servers) {
      line.add(job, 0, demand);
      return;
    }
    startSlice(job, now);
    if (sliceEnds.firstKey() < nextTime()) {
      schedule(sliceEnds.firstKey());
    }
  }

  @Override
  protected void fire(double now) {
    int job = sliceEnds.removeFirst();
    boolean done = jobs.remaining(job) == 0;
    if (!done) {
      line.add(job, 0, 0);
    }
    if (!line.isEmpty()) {
      startSlice(line.removeNext(), now);
    }
    scheduleFirstOf(sliceEnds);
    if (done) {
      release(jobs, job, now);
    }
  }

  private void startSlice(int job, double now) {
    double remaining = jobs.remaining(job);
    // A demand of exactly k quanta must not wait a further turn for a crumb left by rounding.
    double slice = remaining <= quantum * (1 + 1e-9) ? remaining : quantum;
    jobs.setRemaining(job, between(slice, remaining));
    sliceEnds.add(after(now, slice), job);
  }

  @Override
  public int openings() {
    return servers - sliceEnds.size();
  }

  @Override
  public double longestTurn() {
    return quantum;
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (JobOrder.Entry entry : sliceEnds.entries()) {
      views.add(jobs.view(entry.job(), true, jobs.remaining(entry.job()) + entry.key() - now));
    }
    for (int job : line.jobs()) {
      views.add(jobs.view(job, false, jobs.remaining(job)));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    jobs.describe(sliceEnds, state);
    jobs.describe(line.jobs(), state);
  }
}
