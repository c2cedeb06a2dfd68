package org.quipu.queueing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.events.EventSource;
import org.quipu.events.Ticks;
import org.quipu.net.Strategy;
import org.quipu.statistics.QueuePopulation;

/** A queue with its servers. Its pending event is the next end of a service or time slice. */
public abstract class Station extends EventSource {
  private final double[] stamps;
  JobClass[] classes = new JobClass[1];
  private int classCount;
  private double ticksPerUnit = Ticks.NONE;

  Station(int rank, double[] stamps) {
    super(rank);
    this.stamps = stamps;
  }

  /**
   * The station for a queue.
   *
   * @param probes how many probe stamps each token carries through it
   */
  public static Station of(
      CompiledNet.FlatQueue queue,
      int rank,
      int probes,
      UniformRandomProvider random,
      TokenBudget budget) {
    Strategy strategy = queue.strategy();
    int servers = queue.servers();
    if (strategy == Strategy.FCFS && servers == 1) {
      return new SingleServer(rank, probes, budget);
    }
    Jobs jobs = new Jobs(new double[probes], budget);
    return switch (strategy) {
      case IS -> new InfiniteServer(rank, jobs);
      case PS -> new ProcessorSharing(rank, jobs, servers);
      case FCFS, RANDOM, PRIO, LCFS, SJF ->
          new RunToCompletion(
              rank, jobs, servers, WaitingLine.of(strategy, random), strategy == Strategy.SJF);
      case PRIO_PREEMPTIVE, LCFS_PREEMPTIVE, SJF_PREEMPTIVE ->
          new PreemptiveResume(rank, jobs, servers, strategy);
      case ROUND_ROBIN -> new RoundRobin(rank, jobs, servers, queue.quantum());
    };
  }

  /** Likewise, but every token gets its service time when it arrives. */
  public static Station drawingOnArrival(
      CompiledNet.FlatQueue queue,
      int rank,
      int probes,
      UniformRandomProvider random,
      TokenBudget budget) {
    return switch (queue.strategy()) {
      case FCFS, RANDOM, PRIO, LCFS ->
          new RunToCompletion(
              rank,
              new Jobs(new double[probes], budget),
              queue.servers(),
              WaitingLine.of(queue.strategy(), random),
              true);
      default -> of(queue, rank, probes, random, budget);
    };
  }

  abstract void admit(JobClass jobClass, double now);

  /** An empty population for a queue that will have only one class. */
  public QueuePopulation populationOfOneClass(int servers) {
    return new QueuePopulation(servers, null);
  }

  /** How many of the next arrivals could start service before the pending event. */
  public int openings() {
    return Integer.MAX_VALUE;
  }

  /** The longest that a server works on one token without an event. */
  public double longestTurn() {
    return Double.POSITIVE_INFINITY;
  }

  /** The tokens here, those in service first. Changes nothing. */
  public abstract List<JobView> jobs(double now);

  /** Lists all that its future depends on, but for the time of its pending event. */
  public abstract void describe(DoubleConsumer state);

  /** The probe stamps of the token that is arriving or leaving: set before, and read after. */
  public final double[] stamps() {
    return stamps;
  }

  final int enrol(JobClass jobClass) {
    if (classCount == classes.length) {
      classes = Arrays.copyOf(classes, 2 * classCount);
    }
    classes[classCount] = jobClass;
    ticksPerUnit = Math.max(ticksPerUnit, jobClass.service.ticksPerUnit);
    return classCount++;
  }

  /** The end of a service that starts now. Sums of constant times tie as they were typed. */
  public final double after(double now, double duration) {
    return Ticks.after(now, duration, ticksPerUnit);
  }

  /** The difference of two times, likewise. */
  final double between(double from, double to) {
    return Ticks.between(from, to, ticksPerUnit);
  }

  final void scheduleFirstOf(JobOrder ends) {
    if (ends.isEmpty()) {
      cancel();
    } else {
      schedule(ends.firstKey());
    }
  }

  /**
   * While a waiting token draws its time: the class of the one that makes room for it, which the
   * populations still count. Null where all times are drawn on arrival.
   */
  @Nullable JobClass leaving() {
    return null;
  }

  /** Lets a job leave. It must be the last thing that an event does. */
  final void release(Jobs jobs, int job, double now) {
    JobClass jobClass = classes[jobs.jobClass(job)];
    double arrived = jobs.arrived(job);
    jobs.remove(job);
    jobClass.depart(arrived, now);
  }
}
