package org.quipu.queueing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.quipu.net.Strategy;

/**
 * The servers always work on the jobs with the lowest keys: priority numbers, remaining times, or
 * falling arrival numbers. An interrupted job later goes on where it stopped.
 */
final class PreemptiveResume extends Station {
  private final Jobs jobs;
  private final JobHeap waiting = new JobHeap();
  private final int servers;
  private final Strategy strategy;

  // The jobs in service, in the order in which they were started.
  private int[] serving = new int[1];
  private double[] keys = new double[1];
  private double[] ends = new double[1];
  private int busy;

  private double arrivals;

  // Among equal keys, newcomers wait at the back and interrupted jobs at the front.
  private int backTurn;
  private int frontTurn;

  PreemptiveResume(int rank, Jobs jobs, int servers, Strategy strategy) {
    super(rank, jobs.stamps);
    this.jobs = jobs;
    this.servers = servers;
    this.strategy = strategy;
  }

  @Override
  void admit(JobClass jobClass, double now) {
    double demand = jobClass.service.next();
    int job = jobs.add(jobClass.index, now, demand);
    jobs.setRemaining(job, demand);
    double key =
        switch (strategy) {
          case PRIO_PREEMPTIVE -> jobClass.priority;
          case SJF_PREEMPTIVE -> demand;
          default -> - ++arrivals;
        };
    if (waiting.size() == 0) {
      backTurn = 0;
      frontTurn = 0;
    }
    if (busy == servers && !interruptFor(key, now)) {
      waiting.add(key, backTurn++, job);
      return;
    }
    start(job, key, now);
    schedule(ends[firstToEnd()]);
  }

  private boolean interruptFor(double key, double now) {
    int weakest = 0;
    for (int server = 1; server < busy; server++) {
      if (keyOf(server, now) >= keyOf(weakest, now)) {
        weakest = server;
      }
    }
    if (keyOf(weakest, now) <= key) {
      return false;
    }
    jobs.setRemaining(serving[weakest], between(now, ends[weakest]));
    waiting.add(keyOf(weakest, now), --frontTurn, serving[weakest]);
    vacate(weakest);
    return true;
  }

  private double keyOf(int server, double now) {
    return strategy == Strategy.SJF_PREEMPTIVE ? between(now, ends[server]) : keys[server];
  }

  @Override
  protected void fire(double now) {
    int server = firstToEnd();
    int job = serving[server];
    vacate(server);
    if (waiting.size() > 0) {
      double key = waiting.firstKey();
      start(waiting.removeFirst(), key, now);
    }
    if (busy == 0) {
      cancel();
    } else {
      schedule(ends[firstToEnd()]);
    }
    release(jobs, job, now);
  }

  private void start(int job, double key, double now) {
    if (busy == serving.length) {
      serving = Arrays.copyOf(serving, 2 * busy);
      keys = Arrays.copyOf(keys, 2 * busy);
      ends = Arrays.copyOf(ends, 2 * busy);
    }
    serving[busy] = job;
    keys[busy] = key;
    ends[busy++] = after(now, jobs.remaining(job));
  }

  private void vacate(int server) {
    int behind = --busy - server;
    System.arraycopy(serving, server + 1, serving, server, behind);
    System.arraycopy(keys, server + 1, keys, server, behind);
    System.arraycopy(ends, server + 1, ends, server, behind);
  }

  private int firstToEnd() {
    int first = 0;
    for (int server = 1; server < busy; server++) {
      if (ends[server] < ends[first]) {
        first = server;
      }
    }
    return first;
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (int server = 0; server < busy; server++) {
      views.add(jobs.view(serving[server], true, ends[server] - now));
    }
    for (JobHeap rest = waiting.copy(); rest.size() > 0; ) {
      int job = rest.removeFirst();
      views.add(jobs.view(job, false, jobs.remaining(job)));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    jobs.describe(Arrays.copyOf(serving, busy), state);
    Arrays.stream(ends, 0, busy).forEachOrdered(state);
    for (JobHeap rest = waiting.copy(); rest.size() > 0; ) {
      jobs.describe(rest.removeFirst(), state);
    }
  }
}
