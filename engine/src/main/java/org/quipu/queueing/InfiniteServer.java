package org.quipu.queueing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Every job is served at once. */
final class InfiniteServer extends Station {
  private final Jobs jobs;
  private final JobOrder ends = new JobOrder();

  InfiniteServer(int rank, Jobs jobs) {
    super(rank, jobs.stamps);
    this.jobs = jobs;
  }

  @Override
  void admit(JobClass jobClass, double now) {
    double end = after(now, jobClass.service.next());
    if (end < nextTime()) {
      schedule(end);
    }
    ends.add(end, jobs.add(jobClass.index, now, 0));
  }

  @Override
  protected void fire(double now) {
    int job = ends.removeFirst();
    scheduleFirstOf(ends);
    release(jobs, job, now);
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (JobOrder.Entry entry : ends.entries()) {
      double arrived = jobs.arrived(entry.job());
      double progress = JobView.share(entry.key() - now, entry.key() - arrived);
      views.add(new JobView(jobs.jobClass(entry.job()), arrived, true, progress));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    jobs.describe(ends, state);
  }
}
