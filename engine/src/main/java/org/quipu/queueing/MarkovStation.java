package org.quipu.queueing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Strategy;
import org.quipu.sampling.PoissonPoints;

/**
 * A queue with exponential services, which end at points that belong to model time. Two copies with
 * the same numbers of tokens therefore complete at the same moments, whatever their pasts.
 */
public final class MarkovStation extends Station {
  private final Jobs jobs;
  private final WaitingLine line;
  private final int servers;
  private final boolean servesAll;

  // By class.
  private final PoissonPoints[] points;
  private final int[][] serving;
  private final int[] counts;

  private int busy;
  private int nextClass;
  private int nextPosition;

  /**
   * An empty station.
   *
   * @param points for each class, in the order in which they will be added
   */
  public MarkovStation(
      CompiledNet.FlatQueue queue,
      int rank,
      Jobs jobs,
      WaitingLine line,
      List<PoissonPoints> points) {
    super(rank, jobs.stamps);
    this.jobs = jobs;
    this.line = line;
    this.points = points.toArray(new PoissonPoints[0]);
    servers = queue.strategy() == Strategy.IS ? Integer.MAX_VALUE : queue.servers();
    servesAll = queue.strategy().has(Strategy.Trait.STARTS_EVERY_ARRIVAL);
    serving = new int[points.size()][1];
    counts = new int[points.size()];
  }

  /** Whether it can stand in for a strategy. */
  public static boolean has(Strategy strategy) {
    return !strategy.has(Strategy.Trait.READS_SIZES)
        && !strategy.has(Strategy.Trait.TAKES_TURNS)
        && !strategy.has(Strategy.Trait.PREEMPTS_BY_POSITION);
  }

  @Override
  void admit(JobClass jobClass, double now) {
    int job = jobs.add(jobClass.index, now, 0);
    if (servesAll || busy < servers) {
      start(job);
      findNext(now);
    } else {
      line.add(job, jobClass.priority, 0);
    }
  }

  @Override
  protected void fire(double now) {
    int[] own = serving[nextClass];
    int job = own[nextPosition];
    own[nextPosition] = own[--counts[nextClass]];
    busy--;
    if (!line.isEmpty()) {
      start(line.removeNext());
    }
    findNext(now);
    release(jobs, job, now);
  }

  private void start(int job) {
    int jobClass = jobs.jobClass(job);
    if (counts[jobClass] == serving[jobClass].length) {
      serving[jobClass] = Arrays.copyOf(serving[jobClass], 2 * counts[jobClass]);
    }
    serving[jobClass][counts[jobClass]++] = job;
    busy++;
  }

  private void findNext(double now) {
    if (busy == 0) {
      cancel();
      return;
    }
    // The largest class goes first, and so limits the search among the rare points of the others.
    int largest = 0;
    for (int jobClass = 1; jobClass < counts.length; jobClass++) {
      largest = counts[jobClass] > counts[largest] ? jobClass : largest;
    }
    double first = earlier(largest, now, Double.POSITIVE_INFINITY);
    for (int jobClass = 0; jobClass < counts.length; jobClass++) {
      if (jobClass != largest && counts[jobClass] > 0) {
        first = earlier(jobClass, now, first);
      }
    }
    schedule(first);
  }

  private double earlier(int jobClass, double now, double limit) {
    int count = counts[jobClass];
    double height = busy <= servers ? count : (double) servers * count / busy;
    double time = points[jobClass].first(now, height, limit);
    if (time < limit) {
      nextClass = jobClass;
      nextPosition = Math.min(count - 1, (int) (points[jobClass].foundHeight() / height * count));
    }
    return time;
  }

  @Override
  public List<JobView> jobs(double now) {
    List<JobView> views = new ArrayList<>();
    for (int jobClass = 0; jobClass < counts.length; jobClass++) {
      for (int i = 0; i < counts[jobClass]; i++) {
        views.add(jobs.view(serving[jobClass][i], true, 0));
      }
    }
    for (int job : line.jobs()) {
      views.add(jobs.view(job, false, 0));
    }
    return views;
  }

  @Override
  public void describe(DoubleConsumer state) {
    for (int jobClass = 0; jobClass < counts.length; jobClass++) {
      jobs.describe(Arrays.copyOf(serving[jobClass], counts[jobClass]), state);
    }
    jobs.describe(line.jobs(), state);
  }
}
