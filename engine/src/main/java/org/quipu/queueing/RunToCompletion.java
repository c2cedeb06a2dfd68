package org.quipu.queueing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Servers that finish every job that they start, and take the next from a waiting line. */
final class RunToCompletion extends Station {
  private final Jobs jobs;
  private final JobOrder ends = new JobOrder();
  private final WaitingLine line;
  private final int servers;
  private final boolean drawsOnArrival;
  private int leaving;

  RunToCompletion(int rank, Jobs jobs, int servers, WaitingLine line, boolean drawsOnArrival) {
    super(rank, jobs.stamps);
    this.jobs = jobs;
    this.servers = servers;
    this.line = line;
    this.drawsOnArrival = drawsOnArrival;
  }

  @Override
  void admit(JobClass jobClass, double now) {
    boolean starts = ends.size() < servers;
    double demand = starts || drawsOnArrival ? jobClass.service.next() : 0;
    int job = jobs.add(jobClass.index, now, demand);
    if (starts) {
      double end = after(now, demand);
      ends.add(end, job);
      if (end < nextTime()) {
        schedule(end);
      }
    } else {
      line.add(job, jobClass.priority, demand);
    }
  }

  @Override
  protected void fire(double now) {
    int job = ends.removeFirst();
    if (!line.isEmpty()) {
      int next = line.removeNext();
      if (!drawsOnArrival) {
        leaving = jobs.jobClass(job);
        jobs.setDemand(next, classes[jobs.jobClass(next)].service.next());
      }
      ends.add(after(now, jobs.demand(next)), next);
    }
    scheduleFirstOf(ends);
    release(jobs, job, now);
  }

  @Override
  JobClass leaving() {
    return classes[leaving];
  }

  @Override
  public int openings() {
    return servers - ends.size();
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (JobOrder.Entry entry : ends.entries()) {
      views.add(jobs.view(entry.job(), true, entry.key() - now));
    }
    for (int job : line.jobs()) {
      views.add(jobs.view(job, false, jobs.demand(job)));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    jobs.describe(ends, state);
    jobs.describe(line.jobs(), state);
  }
}
