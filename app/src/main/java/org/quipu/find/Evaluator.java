package org.quipu.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.ExactSolver;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.load.Forecast;
import org.quipu.execution.Run;
import org.quipu.find.Candidate.Reading;
import org.quipu.find.Candidate.Verdict;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Scope;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/**
 * Judges single values: exactly where that is quick, or else by ever longer runs, called looks.
 * What it finds depends on the value and the seed alone. For any number of threads at once.
 */
final class Evaluator {
  private static final int QUICK_STATES = 50_000;
  private static final long QUICK_BYTES = 64 << 20;
  private static final int FIRST_EVENTS = 50_000;
  private static final int FIRST_EVENTS_PER_PLACE = 200;
  private static final int GROWTH = 4;
  private static final int LONGEST_WARM_UP = 10;
  private static final int LOOKS = 6;
  private static final int LOOKS_TO_A_PRECISION = 8;

  /** So many looks are given to a figure that is missing, or a net that may not have settled. */
  static final int PATIENT_LOOKS = 4;

  private static final double NEARLY_FULL = 0.97;

  /**
   * A 95% interval that is this much wider lies wholly on one wrong side about once in 800 looks,
   * which leaves under 1% for all the looks at a value together.
   */
  private static final double ALLOWANCE = 1.7;

  /** For the first look, and for a run that doubts its own intervals. */
  private static final double WARY_ALLOWANCE = 3;

  private final Function<String, Net> nets;
  private final List<Condition> conditions;
  private final int mostLooks;
  private final RunOptions options;
  private final BooleanSupplier cancelled;
  private final List<Subject> subjects;
  private final RunConfiguration configuration;

  /** Throws {@link ModelException} if the goal or the options do not fit the net. */
  Evaluator(Net net, Goal goal, RunOptions options, BooleanSupplier cancelled) {
    this(
        value -> goal.apply(net, value),
        sample(net, goal),
        goal.conditions(),
        options.precision() == null ? LOOKS : LOOKS_TO_A_PRECISION,
        options,
        cancelled);
  }

  /** For one net as it is, whatever the value, with few looks. */
  Evaluator(Net net, List<Condition> conditions, RunOptions options, BooleanSupplier cancelled) {
    this(value -> net, net, conditions, PATIENT_LOOKS, options, cancelled);
  }

  private Evaluator(
      Function<String, Net> nets,
      Net net,
      List<Condition> conditions,
      int mostLooks,
      RunOptions options,
      BooleanSupplier cancelled) {
    this.nets = nets;
    this.conditions = conditions;
    this.mostLooks = mostLooks;
    this.options = options;
    this.cancelled = cancelled;
    Simulation sample = Simulation.of(net);
    List<Subject> all = Subject.all(sample.structure());
    subjects = conditions.stream().map(each -> Subject.named(each, all)).toList();
    sample
        .obstacle(options)
        .ifPresent(
            why -> {
              throw new ModelException("", why);
            });
    configuration = SearchConfiguration.of(net, sample.compiled(), options, conditions, subjects);
  }

  /** Names are looked up at a high value, since a pool or a population of 0 is none. */
  private static Net sample(Net net, Goal goal) {
    for (String value : List.of(goal.highest(), goal.value(goal.size() / 2))) {
      Net changed = goal.apply(net, value);
      if (Validator.check(changed).stream().noneMatch(Problem::isError)) {
        return changed;
      }
    }
    return goal.apply(net, goal.lowest());
  }

  List<Subject> subjects() {
    return subjects;
  }

  /** The next look at a value, after the one given. Empty if the search was cancelled. */
  Optional<Candidate> look(String value, @Nullable Candidate before, int threads) {
    try {
      Net changed = nets.apply(value);
      Simulation simulation = Simulation.of(changed.withConfigurations(List.of(configuration)));
      Forecast forecast = simulation.forecast();
      if (!forecast.overloads().isEmpty()) {
        return Optional.of(
            new Candidate(
                value, Verdict.OVERLOADED, List.of(), forecast.instability(), 0, 0, 0, List.of()));
      }
      Optional<Candidate> exact = before == null ? solved(value, simulation) : Optional.empty();
      return exact.isPresent() ? exact : simulated(value, changed, simulation, before, threads);
    } catch (ModelException invalid) {
      String reason = invalid.problems().get(0).message();
      return Optional.of(
          new Candidate(value, Verdict.INVALID, List.of(), reason, 0, 0, 0, List.of()));
    }
  }

  /** Empty unless an exact solution is quick, and has all the figures. */
  Optional<Candidate> solved(String value) {
    return solved(value, Simulation.of(nets.apply(value)));
  }

  private Optional<Candidate> solved(String value, Simulation simulation) {
    if (options.engine() != Engine.AUTO
        || IntStream.range(0, subjects.size())
            .anyMatch(i -> subjects.get(i).needsRun(conditions.get(i).figure()))) {
      return Optional.empty();
    }
    // A limit on the time would make the answer depend on the machine.
    Budget budget =
        Budget.standard()
            .withMaxStates(QUICK_STATES)
            .withMaxBytes(QUICK_BYTES)
            .withCancellation(cancelled);
    Results results = ExactSolver.within(simulation.compiled(), budget).orElse(null);
    if (results == null) {
      return Optional.empty();
    }
    List<Finding> warnings = warnings(results);
    Optional<Finding> deadlock = first(warnings, Finding.Kind.DEADLOCK);
    if (deadlock.isPresent()) {
      return Optional.of(
          new Candidate(
              value, Verdict.DEADLOCKS, List.of(), deadlock.get().message(), 0, 0, 0, List.of()));
    }
    List<Reading> readings = readings(results, estimate -> 0);
    Verdict verdict = readings.stream().allMatch(Reading::holds) ? Verdict.HOLDS : Verdict.FAILS;
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Candidate(value, verdict, readings, "", 0, 0, 0, warnings));
  }

  private Optional<Candidate> simulated(
      String value, Net changed, Simulation simulation, @Nullable Candidate before, int threads) {
    double measured = before == null ? firstTime(simulation) : GROWTH * before.measured();
    Double warmUp = warmUp(changed, measured, before);
    double length = measured + (warmUp == null ? 0 : warmUp);
    Double longest = options.length();
    int looks = before == null ? 1 : before.looks() + 1;
    boolean last = longest != null ? 2 * length >= longest : looks >= mostLooks;
    RunOptions run =
        baseOptions()
            .withThreads(threads)
            .withEngine(options.engine())
            .withSlices(options.slices())
            .withTolerance(options.tolerance())
            .withMatching(options.matching())
            .withConflictRule(options.conflictRule())
            .withReplications(Objects.requireNonNullElse(options.replications(), 1))
            .withWarmUp(new WarmUp(warmUp))
            .withLength(last && longest != null ? longest : length);
    try (Run running = simulation.start(run)) {
      while (running.advance()) {
        if (cancelled.getAsBoolean()) {
          return Optional.empty();
        }
      }
      Look look = new Look(running.results(), before, looks, last, measured);
      return Optional.of(judged(value, look, simulation.structure()));
    }
  }

  private RunOptions baseOptions() {
    return RunOptions.DEFAULT.withSeed(Objects.requireNonNull(options.seed()));
  }

  /** Null to find it. One configured for a far longer run is only paid for if that fails. */
  private @Nullable Double warmUp(Net changed, double measured, @Nullable Candidate before) {
    WarmUp asked = options.warmUp();
    if (asked != null) {
      return asked.length();
    }
    Quantity configured = configuration.warmUp();
    if (configured == null) {
      return null;
    }
    double time = new Scope(changed.parameters()).valueOf(configured);
    Double longest = options.length();
    boolean needed = before != null && isDrifting(before.warnings());
    boolean fits =
        (longest == null || time < longest) && (needed || time <= LONGEST_WARM_UP * measured);
    return fits ? time : null;
  }

  /** The model time of the first look, from a pilot run on one thread. */
  private double firstTime(Simulation simulation) {
    long wanted =
        FIRST_EVENTS + (long) FIRST_EVENTS_PER_PLACE * simulation.compiled().places().size();
    RunOptions pilot =
        baseOptions()
            .withThreads(1)
            .withEngine(Engine.SEQUENTIAL)
            .withLevel(0)
            .withWarmUp(WarmUp.of(0))
            .withLength(1e100);
    try (Run run = simulation.start(pilot)) {
      run.setRoundEvents(FIRST_EVENTS / 4);
      boolean more;
      RunSummary reached;
      do {
        more = run.advance();
        reached = run.results().summary();
      } while (more && reached.events() < wanted && !cancelled.getAsBoolean());
      // A net that ends by itself is run well past its end.
      return reached.length() < Double.MIN_NORMAL
          ? 1
          : more ? reached.length() : 2 * reached.length();
    }
  }

  private record Look(
      Results results, @Nullable Candidate before, int number, boolean last, double measured) {
    boolean isEarly() {
      return number < PATIENT_LOOKS && !last;
    }

    Candidate as(String value, Verdict verdict, List<Reading> readings, String reason) {
      long events = results.summary().events() + (before == null ? 0 : before.events());
      return new Candidate(
          value, verdict, readings, reason, number, measured, events, warnings(results));
    }
  }

  private Candidate judged(String value, Look look, NetStructure structure) {
    List<Finding> warnings = warnings(look.results);
    Optional<Finding> deadlock = first(warnings, Finding.Kind.DEADLOCK);
    if (deadlock.isPresent()) {
      return look.as(value, Verdict.DEADLOCKS, List.of(), deadlock.get().message());
    }
    Optional<Finding> growth = first(warnings, Finding.Kind.GROWING_QUEUE);
    if (growth.isPresent()) {
      // A short run may only have seen the queues fill, which in a closed net can take long.
      boolean open = structure.flows().isEmpty() || hasOpenFlow(structure);
      boolean again =
          look.before != null
              && first(look.before.warnings(), Finding.Kind.GROWING_QUEUE).isPresent();
      boolean sure =
          (again && (open || !look.isEarly())) || look.last || look.results.summary().partial();
      return look.as(
          value, sure ? Verdict.OVERLOADED : Verdict.OPEN, List.of(), growth.get().message());
    }
    boolean wary =
        (look.number == 1 && !look.last)
            || warnings.stream().anyMatch(each -> each.kind() != Finding.Kind.TOO_FEW_OBSERVATIONS);
    double allowance = wary ? WARY_ALLOWANCE : ALLOWANCE;
    List<Reading> readings =
        readings(
            look.results,
            each -> each.hasInterval() ? allowance * each.halfWidth() : Double.POSITIVE_INFINITY);
    if (readings.size() < subjects.size()) {
      return look.as(
          value,
          look.isEarly() ? Verdict.OPEN : Verdict.NOT_MEASURED,
          readings,
          "Its runs measured nothing for a condition.");
    }
    Verdict verdict;
    if (look.isEarly() && isDrifting(warnings)) {
      verdict = Verdict.OPEN;
    } else if (readings.stream().anyMatch(Reading::fails)) {
      verdict = Verdict.FAILS;
    } else if (look.isEarly() && mayBeOverloaded(look.results, structure)) {
      verdict = Verdict.OPEN;
    } else if (readings.stream().allMatch(Reading::holds)) {
      verdict = Verdict.HOLDS;
    } else {
      verdict = look.last || (!wary && isPrecise(readings)) ? Verdict.TOO_CLOSE : Verdict.OPEN;
    }
    return look.as(value, verdict, readings, "");
  }

  /** A slight overload takes long to show as growth. */
  private static boolean mayBeOverloaded(Results results, NetStructure structure) {
    return hasOpenFlow(structure)
        && results.resources().stream().anyMatch(each -> each.utilisation().value() > NEARLY_FULL);
  }

  private static boolean isDrifting(List<Finding> warnings) {
    return first(warnings, Finding.Kind.WARM_UP_NOT_FOUND).isPresent();
  }

  private static boolean hasOpenFlow(NetStructure structure) {
    return structure.flows().stream().anyMatch(flow -> flow.population() == 0);
  }

  private boolean isPrecise(List<Reading> readings) {
    Double precision = options.precision();
    return precision != null
        && readings.stream()
            .allMatch(
                each ->
                    each.holds()
                        || each.estimate().halfWidth() <= precision * each.estimate().value());
  }

  /** None, unless every condition has its figure. */
  private List<Reading> readings(Results results, ToDoubleFunction<Estimate> margin) {
    List<Reading> readings = new ArrayList<>();
    WarningMarks marks = WarningMarks.of(results.findings());
    for (int i = 0; i < subjects.size(); i++) {
      Condition condition = conditions.get(i);
      Estimate estimate = subjects.get(i).read(condition.figure(), results).orElse(null);
      if (estimate == null) {
        return List.of();
      }
      readings.add(
          new Reading(
              estimate,
              margin.applyAsDouble(estimate),
              condition.excess(estimate.value()),
              (condition.figure().kind() == Figure.Kind.PERCENTILE ? marks.ofPercentiles() : marks)
                  .covers(subjects.get(i).id())));
    }
    return readings;
  }

  private static List<Finding> warnings(Results results) {
    return results.findings().stream().filter(Finding::isWarning).toList();
  }

  private static Optional<Finding> first(List<Finding> findings, Finding.Kind kind) {
    return findings.stream().filter(finding -> finding.kind() == kind).findFirst();
  }
}
