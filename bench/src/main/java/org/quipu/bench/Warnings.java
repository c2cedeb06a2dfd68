package org.quipu.bench;

import static org.quipu.bench.KnownNets.Times.constant;
import static org.quipu.bench.KnownNets.Times.erlang;
import static org.quipu.bench.KnownNets.Times.exp;
import static org.quipu.bench.KnownNets.Times.logNormal;
import static org.quipu.bench.KnownNets.Times.mixed;
import static org.quipu.bench.KnownNets.Times.pareto;
import static org.quipu.bench.KnownNets.batches;
import static org.quipu.bench.KnownNets.breakdowns;
import static org.quipu.bench.KnownNets.closed;
import static org.quipu.bench.KnownNets.detour;
import static org.quipu.bench.KnownNets.forkAndJoin;
import static org.quipu.bench.KnownNets.instant;
import static org.quipu.bench.KnownNets.line;
import static org.quipu.bench.KnownNets.pool;
import static org.quipu.bench.KnownNets.queue;
import static org.quipu.bench.KnownNets.rareClass;
import static org.quipu.net.Strategy.FCFS;
import static org.quipu.net.Strategy.IS;
import static org.quipu.net.Strategy.PS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;

/**
 * How often a run misses the truth without a warning on hard nets, and how often it warns on
 * healthy ones: {@code Warnings [RUNS [PART OF A NAME]]}, with the seeds 1 to RUNS.
 */
public final class Warnings {
  private static final RunOptions BASE = RunOptions.DEFAULT.withThreads(1);

  record Case(String name, KnownNets.Known known, RunOptions options) {}

  /** Shares of the runs, and the commonest warning. */
  record Outcome(double covered, double warned, double silentlyWrong, String commonest) {}

  private Warnings() {}

  private static RunOptions fixed(double length) {
    return BASE.withLength(length).withWarmUp(WarmUp.of(length / 100));
  }

  private static RunOptions sliced(double length) {
    return fixed(length).withEngine(Engine.TIME_PARALLEL);
  }

  private static RunOptions replicated(int count, double length, double warmUp) {
    return BASE.withReplications(count).withLength(length).withWarmUp(WarmUp.of(warmUp));
  }

  private static RunOptions precise(double precision) {
    return BASE.withPrecision(precision);
  }

  static List<Case> hard() {
    return List.of(
        new Case("Failure every 1e6, for 3,600", breakdowns(1e6, 3600, false), fixed(1e5)),
        new Case("The same, 1e6 long", breakdowns(1e6, 3600, false), fixed(1e6)),
        new Case("Failure every 2e4, for 200", breakdowns(2e4, 200, false), fixed(2e5)),
        new Case("Failure that inhibits", breakdowns(1e5, 500, true), fixed(1e5)),
        new Case(
            "Failure, to a precision", breakdowns(1e6, 1000, false), precise(0.05).withLength(5e5)),
        new Case("Failure, replicated", breakdowns(1e6, 1000, true), replicated(10, 2e4, 500)),
        new Case("Rare long job by choice", rareClass(FCFS, 2e-6, exp(2000), false), fixed(1e5)),
        new Case(
            "Rare constant job from a source",
            rareClass(FCFS, 1e-5, constant(500), true),
            fixed(1e5)),
        new Case("Rare job, time slices", rareClass(FCFS, 1e-4, exp(100), false), sliced(1e5)),
        new Case("Rare job under PS", rareClass(PS, 2e-6, exp(5e4), true), fixed(1e5)),
        new Case("Rare batch of 2,000", batches(2e-6, 2000), fixed(1e5)),
        new Case("Rare detour", detour(1e-5, 2e4), fixed(1e5)),
        new Case("Rare long phase", queue(FCFS, mixed(0.5, 1e-5, 1000)), fixed(1e5)),
        new Case("Rare long phase in a pool", pool(1, mixed(0.4, 1e-4, 200)), fixed(1e5)),
        new Case("Rare long phase, closed", closed(5, 10, mixed(1, 1e-5, 3e4)), fixed(2e5)),
        new Case("Log-normal, sigma 2", queue(FCFS, logNormal(2, 0.3)), fixed(1e5)),
        new Case("Log-normal delay, sigma 3", queue(IS, logNormal(3, 1)), fixed(5e4)),
        new Case(
            "Backlog, replicated, level 2",
            line(FCFS, exp(0.5), 1, 20_000),
            BASE.withLength(1e5).withReplications(3).withLevel(2)),
        new Case("Backlog, short warm-up", line(FCFS, exp(0.5), 2, 3_000), fixed(5e4)),
        new Case(
            "Backlog under PS, replicated", line(PS, exp(0.6), 1, 300), replicated(10, 1e4, 100)),
        new Case(
            "Long stay, replicated", queue(IS, exp(2e4)), BASE.withLength(2e5).withReplications(3)),
        new Case("Long stay, short warm-up", queue(IS, exp(2e3)), fixed(5e4)),
        new Case(
            "Load 0.98, replications to 10%",
            queue(FCFS, exp(0.98)), replicated(10, 2e4, 200).withPrecision(0.1)),
        new Case(
            "Load 0.9, many short replications", queue(FCFS, exp(0.9)), replicated(100, 1e3, 0)),
        new Case("Pool at 0.97, replicated", pool(4, exp(3.88)), replicated(20, 5e3, 100)),
        new Case("Pareto 1.9", queue(FCFS, pareto(1.9, 0.3)), fixed(1e5)),
        new Case("Pareto 2.5", queue(FCFS, pareto(2.5, 0.5)), fixed(1e5)),
        new Case("Pareto 3.5 in a pool", pool(1, pareto(3.5, 0.6)), fixed(1e5)),
        new Case("Pareto 1.2 delay", queue(IS, pareto(1.2, 1)), fixed(1e5)),
        new Case("Pareto 1.5 under PS, time slices", queue(PS, pareto(1.5, 0.5)), sliced(1e5)),
        new Case("Load 1.01", queue(FCFS, exp(1.01)), fixed(1e5)),
        new Case("Pool at 1.005, replicated", pool(2, exp(2.01)), replicated(5, 1e4, 100)),
        new Case("Load 0.99", queue(FCFS, exp(0.99)), fixed(1e5)),
        new Case("Load 0.99, time slices", queue(FCFS, exp(0.99)), sliced(1e5)),
        new Case("Load 0.97, level 1", queue(PS, exp(0.97)), fixed(1e5).withLevel(1)),
        new Case("Load 0.95, to 30%", queue(FCFS, exp(0.95)), precise(0.3)),
        new Case("Load 0.98, protocol", queue(FCFS, exp(0.98)), fixed(1e4).withEngine(Engine.TFP)),
        new Case("Fork and join at 0.98", forkAndJoin(0.98), fixed(1e5)),
        new Case("A microsecond after 1e10", instant(1e-6), fixed(3e10)));
  }

  static List<Case> healthy() {
    return List.of(
        new Case("M/M/1 at 0.1", queue(FCFS, exp(0.1)), fixed(2e4)),
        new Case("M/M/1 at 0.5, short", queue(FCFS, exp(0.5)), fixed(5e3)),
        new Case("M/M/1 at 0.8", queue(FCFS, exp(0.8)), fixed(1e5)),
        new Case("M/M/1 at 0.9", queue(FCFS, exp(0.9)), fixed(2e5)),
        new Case("M/M/1 at 0.9, level 1", queue(FCFS, exp(0.9)), fixed(2e5).withLevel(1)),
        new Case("M/M/1 at 0.9, replicated", queue(FCFS, exp(0.9)), replicated(10, 2e4, 2e3)),
        new Case("M/M/1 at 0.9, time slices", queue(FCFS, exp(0.9)), sliced(2e5)),
        new Case("M/M/1 at 0.95", queue(FCFS, exp(0.95)), fixed(2e6)),
        new Case("M/M/1 at 0.8, automatic warm-up", queue(FCFS, exp(0.8)), BASE.withLength(1e5)),
        new Case("M/M/1 at 0.8, to 5%", queue(FCFS, exp(0.8)), precise(0.05)),
        new Case(
            "M/M/1 at 0.7, replications to 5%",
            queue(FCFS, exp(0.7)), replicated(10, 1e4, 500).withPrecision(0.05)),
        new Case("M/M/1 at 0.5, no warm-up", queue(FCFS, exp(0.5)), replicated(10, 5e3, 0)),
        new Case(
            "M/M/1 at 0.5, protocol", queue(FCFS, exp(0.5)), fixed(5e3).withEngine(Engine.TFP)),
        new Case("M/D/1 at 0.9", queue(FCFS, constant(0.9)), fixed(2e5)),
        new Case("Erlang under PS", queue(PS, erlang(3, 0.7)), fixed(5e4)),
        new Case("Hyperexponential", queue(FCFS, mixed(0.3, 0.1, 2)), fixed(1e5)),
        new Case("Log-normal, sigma 1", queue(FCFS, logNormal(1, 0.5)), fixed(1e5)),
        new Case("Pareto 6", queue(FCFS, pareto(6, 0.5)), fixed(5e4)),
        new Case("Pareto 3 delay", queue(IS, pareto(3, 1)), fixed(5e4)),
        new Case("Pareto 3 under PS", queue(PS, pareto(3, 0.5)), fixed(5e4)),
        new Case("Twenty queues in a line", line(FCFS, exp(0.7), 20, 0), fixed(3e4)),
        new Case(
            "Twenty queues, replicated",
            line(FCFS, exp(0.6), 20, 0),
            BASE.withLength(5e3).withReplications(5)),
        new Case("Backlog, automatic warm-up", line(FCFS, exp(0.5), 1, 2_000), precise(0.05)),
        new Case(
            "Backlog, level 2, to 5%", line(FCFS, exp(0.5), 1, 20_000), precise(0.05).withLevel(2)),
        new Case("Delay of 100", queue(IS, exp(100)), fixed(1e5)),
        new Case("Constant delay of 5,000", queue(IS, constant(5e3)), precise(0.02)),
        new Case("Pool of 4 at 0.75", pool(4, exp(3)), fixed(1e5)),
        new Case("Pool of 20, almost never full", pool(20, exp(6)), precise(0.02)),
        new Case("Frequent failures", breakdowns(100, 5, false), fixed(2e5)),
        new Case("Rare short failure", breakdowns(1e6, 1, true), fixed(1e5)),
        new Case("Rare short job", rareClass(FCFS, 1e-5, exp(1), false), fixed(1e5)),
        new Case("Rare short job, to 2%", rareClass(FCFS, 1e-4, exp(2), true), precise(0.02)),
        new Case("Rare job under PS, harmless", rareClass(PS, 1e-6, exp(100), true), fixed(1e5)),
        new Case("Frequent batches of 5", batches(0.05, 5), fixed(1e5)),
        new Case("Rare short detour", detour(1e-4, 3), fixed(1e5)),
        new Case("Closed, light", closed(5, 10, exp(1)), fixed(1e5)),
        new Case("Closed, saturated", closed(50, 10, exp(1)), fixed(1e5)),
        new Case("Closed at the knee, to 2%", closed(100, 100, erlang(2, 1)), precise(0.02)),
        new Case("Fork and join at 0.6", forkAndJoin(0.6), fixed(5e4)));
  }

  static Outcome run(Case each, int runs) {
    Simulation simulation = Simulation.of(each.known().net());
    double truth = each.known().truth();
    Map<Finding.Kind, Integer> kinds = new EnumMap<>(Finding.Kind.class);
    double covered = 0;
    double warned = 0;
    double wrong = 0;
    for (int seed = 1; seed <= runs; seed++) {
      Results results = simulation.run(each.options().withSeed(seed));
      // The margin is for constant times, whose interval has no width.
      boolean covers =
          results
              .flow("token")
              .responseTime()
              .filter(time -> Math.abs(time.value() / truth - 1) <= time.halfWidth() / truth + 1e-6)
              .isPresent();
      List<Finding> warnings = results.findings().stream().filter(Finding::isWarning).toList();
      warnings.stream().findFirst().ifPresent(first -> kinds.merge(first.kind(), 1, Integer::sum));
      covered += covers ? 1 : 0;
      warned += warnings.isEmpty() ? 0 : 1;
      wrong += covers || !warnings.isEmpty() ? 0 : 1;
    }
    String commonest =
        kinds.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(kind -> kind.getKey().name())
            .orElse("");
    return new Outcome(covered / runs, warned / runs, wrong / runs, commonest);
  }

  public static void main(String[] arguments) {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    String part = arguments.length > 1 ? arguments[1] : "";
    for (boolean hard : new boolean[] {true, false}) {
      Table.header(
          hard ? "Hard net" : "Healthy net",
          "Covers, %",
          "Warns, %",
          "Wrong in silence, %",
          "Commonest warning");
      for (Case each : hard ? hard() : healthy()) {
        if (each.name().contains(part)) {
          Outcome outcome = run(each, runs);
          Table.row(
              each.name(),
              100 * outcome.covered(),
              100 * outcome.warned(),
              100 * outcome.silentlyWrong(),
              outcome.commonest());
        }
      }
    }
  }
}
