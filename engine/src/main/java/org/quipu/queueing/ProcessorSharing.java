package org.quipu.queueing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * With n jobs and c servers, each job is served at the rate min(1, c / n). Virtual time is the
 * service that a job present all along would have had, so the virtual time at which a job ends is
 * known when it arrives and never changes.
 */
final class ProcessorSharing extends Station {
  private final Jobs jobs;
  private final JobOrder ends = new JobOrder();
  private final int servers;
  private final double perServer;
  private double virtualTime;
  private double updated;

  /** Model time per unit of virtual time. */
  private double stretch = 1;

  ProcessorSharing(int rank, Jobs jobs, int servers) {
    super(rank, jobs.stamps);
    this.jobs = jobs;
    this.servers = servers;
    this.perServer = 1.0 / servers;
  }

  @Override
  void admit(JobClass jobClass, double now) {
    double demand = jobClass.service.next();
    int job = jobs.add(jobClass.index, now, demand);
    // Starting each busy period from 0 keeps short services from drowning in rounding.
    virtualTime = ends.isEmpty() ? 0 : virtualTimeAt(now);
    double end = virtualTime + demand;
    // The agenda comes first, since the next event waits for it and not for the sorting.
    scheduleNext(ends.isEmpty() ? end : Math.min(end, ends.firstKey()), ends.size() + 1, now);
    ends.add(end, job);
  }

  @Override
  protected void fire(double now) {
    virtualTime = ends.firstKey();
    int job = ends.removeFirst();
    if (ends.isEmpty()) {
      cancel();
    } else {
      scheduleNext(ends.firstKey(), ends.size(), now);
    }
    release(jobs, job, now);
  }

  private double virtualTimeAt(double now) {
    return virtualTime + (now - updated) / stretch;
  }

  private void scheduleNext(double firstEnd, int present, double now) {
    updated = now;
    stretch = 1 + Math.max(present - servers, 0) * perServer;
    double left = firstEnd - virtualTime;
    schedule(left > 0 ? after(now, left * stretch) : now);
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (JobOrder.Entry entry : ends.entries()) {
      views.add(jobs.view(entry.job(), true, entry.key() - virtualTimeAt(now)));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    jobs.describe(ends, state);
    if (!ends.isEmpty()) {
      state.accept(virtualTime);
      state.accept(updated);
    }
  }
}
