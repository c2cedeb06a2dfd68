package org.quipu.measurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.quipu.analysis.load.Activity;
import org.quipu.analysis.load.Forecast;
import org.quipu.compile.Phrases;
import org.quipu.results.Finding;

/**
 * Sets a run beside the time that its busy resources take to forget their state.
 *
 * <p>Near saturation, a queue behaves like reflected Brownian motion. With the load u, the
 * throughput x and w tokens waiting, its relaxation time is t = 2 w u / (x (1 - u)). A mean over a
 * length T then has a relative variance of 2 t / T, and a start from empty lowers it by t / 2 T.
 */
final class RelaxationCheck {
  /** In relaxation times. Below this, a mean is so skewed that its interval often misses. */
  private static final double LEAST_LENGTH = 100;

  /** A bias of this many standard errors begins to spoil an interval. */
  private static final double TOLERATED_BIAS = 0.5;

  /** A limit on the tokens is not felt while their mean is below this share of it. */
  private static final double FAR_FROM_LIMIT = 0.25;

  /**
   * A queue whose mean varies less than this share of what the formula says has little chance in
   * it.
   */
  private static final double LEAST_CHANCE = 0.05;

  private final Evidence evidence;
  private final List<String> tooShort = new ArrayList<>();
  private final List<String> biased = new ArrayList<>();
  private final Set<Integer> shortSlots = new HashSet<>();
  private final Set<Integer> biasedSlots = new HashSet<>();
  private final LargeBatches batches;
  private double longestBiased;

  /** The measured time that would be enough; 0 if this run's is. */
  double exposureNeeded;

  RelaxationCheck(Evidence evidence) {
    this.evidence = evidence;
    batches = new LargeBatches(evidence);
    exposureNeeded = batches.exposureNeeded;
    for (int resource = 0; resource < evidence.collector.ofResource.size(); resource++) {
      check(resource, evidence.forecast.blockOf(resource));
    }
  }

  private void check(int resource, Activity.Block block) {
    Estimator estimator = evidence.estimator;
    Forecast.Load offered = evidence.forecast.load(resource);
    double busy = evidence.utilisation(resource);
    ToDoubleFunction<double[]> tokenTime = evidence.total(block, RunningTotals.Total.TOKEN_TIME);
    double tokens = estimator.mean(tokenTime);
    double throughput = estimator.mean(evidence.total(block, RunningTotals.Total.DEPARTURES));
    boolean holdsThoseInService =
        block.inQueue() || !evidence.structure.resources().get(resource).claims().isEmpty();
    double waiting = tokens - (holdsThoseInService ? busy * block.servers() : 0);
    if (!(waiting > 0.5
            && throughput > 0
            && tokens < FAR_FROM_LIMIT * evidence.forecast.room(block))
        || waitsByDesign(block)) {
      return;
    }
    double load =
        offered == null
            ? busy
            : offered.atLeast() ? Math.max(busy, offered.load()) : offered.load();
    double relaxation = 2 * waiting * load / (throughput * Math.max(1 - load, 1e-6));
    double error = estimator.error(tokenTime);
    if (error
        < LEAST_CHANCE * tokens * Math.min(1, Math.sqrt(2 * relaxation / estimator.exposure()))) {
      return;
    }
    String name =
        evidence.describe(block)
            + " (load "
            + Phrases.number(Math.rint(load * 1000) / 10)
            + "%, relaxation time about "
            + Evidence.roughly(relaxation)
            + ")";
    double bias =
        waiting
            * relaxation
            / (2 * estimator.duration)
            * Math.exp(-estimator.grid.start / relaxation);
    if (estimator.runs > 1 && bias > TOLERATED_BIAS * error) {
      biased.add(name);
      biasedSlots.addAll(block.waiting());
      longestBiased = Math.max(longestBiased, relaxation);
    }
    if (estimator.exposure() < LEAST_LENGTH * relaxation) {
      tooShort.add(name);
      shortSlots.addAll(block.waiting());
      exposureNeeded = Math.max(exposureNeeded, LEAST_LENGTH * relaxation);
    }
  }

  /** Tokens at a join also wait for their partners, which says nothing about the resource. */
  private boolean waitsByDesign(Activity.Block block) {
    boolean joins = false;
    for (int slot : block.inQueue() ? List.<Integer>of() : block.waiting()) {
      for (int mode : evidence.structure.consumers(slot)) {
        joins |= evidence.structure.taken(mode).size() > 1;
      }
    }
    return joins;
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(batches.findings);
    if (!biased.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.WARM_UP_NOT_FOUND,
              firstId(biasedSlots),
              "The warm-up of "
                  + Phrases.number(evidence.estimator.grid.start)
                  + " is too short for "
                  + Phrases.list(biased)
                  + ". Every replication begins too empty, so the means are too low, and more replications do not help. Use a warm-up of "
                  + Evidence.roughly(4 * longestBiased)
                  + " or more, or one long run.",
              evidence.affectedBy(biasedSlots)));
    }
    if (!tooShort.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Kind.SHORT_RUN,
              firstId(shortSlots),
              "The run is short for "
                  + Phrases.list(tooShort)
                  + ". Such a queue changes slowly, so its mean can be far off, and its interval too narrow. "
                  + evidence.adviceFor(exposureNeeded),
              evidence.affectedBy(shortSlots)));
    }
    return findings;
  }

  private String firstId(Set<Integer> slots) {
    return evidence.net.placeOf(Collections.min(slots)).id();
  }
}
