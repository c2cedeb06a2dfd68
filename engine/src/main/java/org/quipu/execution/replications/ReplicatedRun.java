package org.quipu.execution.replications;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.execution.ProtocolView;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.Run;
import org.quipu.execution.SingleRun;
import org.quipu.execution.SplittingSimulator;
import org.quipu.execution.TokenGame;
import org.quipu.execution.barrier.WorkerThreads;
import org.quipu.measurement.Experiment;
import org.quipu.measurement.ReplicationResult;
import org.quipu.measurement.Replications;
import org.quipu.results.ProtocolCosts;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.validation.ModelException;

/**
 * Whole replications, side by side or one after the other, merged in the order of their numbers.
 */
final class ReplicatedRun implements Run {
  /** Workers work to a deadline instead of a count, so that none waits long for another. */
  private static final long ROUND_NANOS = 10_000_000;

  private static final int EVENTS_BETWEEN_LOOKS = 4_000;

  /** How far the workers may be ahead of the merge, which bounds memory. */
  private static final int AHEAD_PER_WORKER = 32;

  private final Supplier<SplittingSimulator> simulators;
  private final Experiment experiment;
  private final boolean sideBySide;
  private final Replications merged;
  private final Worker[] workers;
  private final WorkerThreads threads;
  private final AtomicInteger nextNumber = new AtomicInteger();
  private final Map<Integer, Finished> waiting = new HashMap<>();

  // Written by the owner between rounds, and read by the workers during them.
  private long deadline;
  private double limit;
  private int numberLimit;

  private boolean traced;
  private boolean over;
  private long wallNanos;

  /** That of the merged replication with the most threads. */
  private RunSummary.@Nullable Execution widest;

  /** The sum over the merged replications, if they run the firing protocol. */
  private @Nullable ProtocolCosts costs;

  private double progress;

  /** A replication that has ended, well or with a failure. */
  private record Finished(
      int number, @Nullable ReplicationResult outcome, @Nullable ModelException failure) {}

  /** One thread's work. That thread uses it during a round, and the owner between rounds. */
  private final class Worker {
    final List<Finished> finished = new ArrayList<>();
    int number = nextNumber.getAndIncrement();
    SingleRun run = startReplication(number, experiment);
    boolean running = true;

    void work() {
      do {
        if (!running && !takeNext()) {
          return;
        }
        try {
          if (!run.advance(limit)) {
            finish(ReplicationResult.of(run.controller(), run.results()), null);
          }
        } catch (ModelException failure) {
          finish(null, failure);
        }
      } while (System.nanoTime() < deadline && run.clock() < limit);
    }

    private boolean takeNext() {
      int next = nextNumber.getAndUpdate(number -> number < numberLimit ? number + 1 : number);
      if (next < numberLimit) {
        number = next;
        run = startReplication(number, experiment);
        run.setTracing(traced && equals(workers[0]));
        running = true;
      }
      return running;
    }

    private void finish(@Nullable ReplicationResult outcome, @Nullable ModelException failure) {
      finished.add(new Finished(number, outcome, failure));
      run.close();
      running = false;
    }
  }

  ReplicatedRun(Supplier<SplittingSimulator> simulators, Experiment experiment, int asked) {
    this.simulators = simulators;
    this.experiment = experiment;
    sideBySide = asked > 1;
    try (SingleRun template = startReplication(0, experiment.withoutSink())) {
      merged = new Replications(experiment, template.controller());
    }

    workers = new Worker[Math.min(asked, merged.least())];
    for (int worker = 0; worker < workers.length; worker++) {
      workers[worker] = new Worker();
    }
    threads =
        new WorkerThreads(
            workers.length, experiment.synchronization(), worker -> workers[worker].work());
  }

  private SingleRun startReplication(int number, Experiment of) {
    SingleRun run = new SingleRun(of, number, simulators.get());
    // Short rounds keep workers from waiting for each other, but would slow a split replication.
    run.setRoundEvents(sideBySide ? EVENTS_BETWEEN_LOOKS : 0);
    return run;
  }

  @Override
  public boolean advance(double timeLimit) {
    if (over) {
      return false;
    }
    long start = System.nanoTime();
    deadline = start + (traced ? 0 : ROUND_NANOS);
    limit = timeLimit;
    // Observation files of a replication that turns out not to be needed would be left behind.
    int ahead = experiment.sink() == null ? AHEAD_PER_WORKER * workers.length : 1;
    int needed = experiment.sink() == null ? 0 : merged.least();
    numberLimit = Math.min(merged.most(), Math.max(needed, merged.count() + ahead));
    threads.round();
    mergeInOrder();
    wallNanos += System.nanoTime() - start;
    return !over;
  }

  private void mergeInOrder() {
    for (Worker worker : workers) {
      worker.finished.forEach(each -> waiting.put(each.number(), each));
      worker.finished.clear();
    }
    while (!over && waiting.containsKey(merged.count())) {
      Finished next = waiting.get(merged.count());
      if (next.failure() != null) {
        throw next.failure();
      }
      waiting.remove(next.number());
      ReplicationResult outcome = Objects.requireNonNull(next.outcome());
      RunSummary.Execution how = outcome.results().summary().execution();
      widest = widest == null || how.threads() > widest.threads() ? how : widest;
      ProtocolCosts added = how.protocol();
      costs = costs == null || added == null ? added : costs.plus(added);
      merged.add(outcome);
      over = merged.isOver();
    }
  }

  @Override
  public double progress() {
    double done = merged.count() + waiting.size();
    for (Worker worker : workers) {
      done += worker.running ? worker.run.progress() : 0;
    }
    progress = over ? 1 : Math.max(progress, Math.min(0.99, done / merged.expected()));
    return progress;
  }

  @Override
  public RoundSnapshot snapshot() {
    RoundSnapshot own = workers[0].run.snapshot();
    return own.ofWhole(progress(), own.events(), null);
  }

  @Override
  public TokenGame game() {
    return workers[0].run.game();
  }

  @Override
  public Optional<ProtocolView> protocol() {
    return workers[0].run.protocol();
  }

  @Override
  public void setTracing(boolean on) {
    traced = on;
    if (workers[0].running) {
      workers[0].run.setTracing(on);
    }
  }

  @Override
  public List<RoundTrace> takeTrace() {
    return workers[0].run.takeTrace();
  }

  @Override
  public void setRoundEvents(int events) {
    // Rounds of replications end by the wall clock.
  }

  @Override
  public String waitingFor() {
    return merged.waitingFor();
  }

  @Override
  public double targetPrecision() {
    return experiment.targetPrecision();
  }

  @Override
  public Results results() {
    if (merged.count() == 0) {
      return workers[0].run.results();
    }
    RunSummary.Execution each = Objects.requireNonNull(widest);
    double seconds = wallNanos / 1e9;
    String costsInWords = costs == null ? "" : costs.describe();
    if (workers.length == 1) {
      String reason = costs == null ? each.reason() : costsInWords;
      return merged.results(
          new RunSummary.Execution(each.engine(), reason, each.threads(), seconds, costs, null));
    }
    String engine = each.engine().equals("sequential") ? "replications" : each.engine();
    String reason = ("Replications ran side by side, one to a thread. " + costsInWords).strip();
    return merged.results(
        new RunSummary.Execution(engine, reason, workers.length, seconds, costs, null));
  }

  @Override
  public void close() {
    threads.close();
    for (Worker worker : workers) {
      worker.run.close();
    }
  }
}
