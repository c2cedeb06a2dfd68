package org.quipu.measurement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.load.Activity;
import org.quipu.compile.CompiledNet;
import org.quipu.results.Finding;
import org.quipu.sampling.LawMoments;

/**
 * Finds the activities that a run has met too seldom for the means that they decide.
 *
 * <p>An activity of rate r and time S keeps r E[S] tokens itself. If it blocks a stream of rate x,
 * it adds r x E[S^2] / 2 waiting tokens, and more while they drain. Either is a sum over the times
 * that occurred, and the next moment says how many of those must occur to make it reliable.
 */
final class RareEventCheck {
  /** With so many deciding events, their sum is close enough to normal. */
  private static final double ENOUGH = 50;

  /** An uncertainty of this many standard errors begins to spoil an interval. */
  private static final double TOLERATED = 0.6;

  /** Less than this share of a mean is of no interest, however narrow its interval. */
  private static final double NEGLIGIBLE = 1e-3;

  /** An activity is rare beside a stream that is this much more frequent, and so is a long time. */
  private static final double RARITY = 30;

  /** Beyond this load on the others, losing one of several servers is as bad as losing all. */
  private static final double STRAINED = 0.9;

  private final Evidence evidence;
  private final ExpectedRates rates;
  private final List<String> sentences = new ArrayList<>();
  private final Set<Integer> slots = new HashSet<>();
  private String elementId = "";

  /** The measured time that would be enough; 0 if this run's is. */
  double exposureNeeded;

  RareEventCheck(Evidence evidence, ExpectedRates rates) {
    this.evidence = evidence;
    this.rates = rates;
    for (int mode = 0; mode < evidence.net.modes().size(); mode++) {
      double due = rates.ofMode(mode) * evidence.estimator.exposure();
      if (due > 0 && due < ENOUGH) {
        checkBurst(mode, new Burst(evidence.structure, rates, mode));
      }
    }
    for (Activity activity : evidence.forecast.activities()) {
      double rate = rates.of(activity);
      // Heavy tails have a warning of their own.
      if (rate > 0
          && activity.mean() > 0
          && LawMoments.tailIndex(activity.law()) > 4
          && evidence.forecast.runsToItsEnd(activity)) {
        check(activity, rate);
      }
    }
  }

  /**
   * Many ordinary tokens at once pile up like a fluid, and drain at the rate that the others leave.
   */
  private void checkBurst(int mode, Burst burst) {
    if (burst.most < RARITY) {
      return;
    }
    Map<Integer, double[]> offered = new TreeMap<>();
    for (Activity activity : evidence.forecast.activities()) {
      for (Activity.Block block :
          burst.count(activity) > 0 ? activity.blocks() : List.<Activity.Block>of()) {
        if (block.resource() != CompiledNet.NONE) {
          double[] tokensAndWork = offered.computeIfAbsent(block.resource(), key -> new double[2]);
          tokensAndWork[0] = Math.max(tokensAndWork[0], burst.count(activity));
          tokensAndWork[1] += burst.count(activity) * activity.mean() / block.servers();
        }
      }
    }
    double rate = rates.ofMode(mode);
    for (Map.Entry<Integer, double[]> entry : offered.entrySet()) {
      Activity.Block block = evidence.forecast.blockOf(entry.getKey());
      double tokens = entry.getValue()[0];
      double work = entry.getValue()[1];
      double busy = evidence.utilisation(entry.getKey());
      double spare = 1 - (Double.isNaN(busy) ? 0 : Math.min(busy, STRAINED));
      double backlog =
          Math.min(work - spare * burst.duration, evidence.forecast.room(block) * work / tokens);
      double added = rate * tokens / work * backlog * (burst.duration + backlog / spare) / 2;
      double stream = evidence.estimator.mean(evidence.total(block, RunningTotals.Total.ARRIVALS));
      if (tokens >= RARITY
          && backlog > 0
          && matters(
              added,
              rate * evidence.estimator.exposure(),
              evidence.total(block, RunningTotals.Total.TOKEN_TIME))) {
        sentences.add(
            occurrences(
                    "transition \"" + evidence.net.modeName(mode) + "\"",
                    evidence.count(evidence.collector.ofMode[mode]),
                    rate)
                + ", and sets off about "
                + Evidence.roughly(tokens)
                + " tokens that can add about "
                + Evidence.roughly(added / (stream + rate * tokens))
                + " to the mean time at "
                + evidence.describe(block));
        slots.addAll(block.waiting());
        elementId = elementId.isEmpty() ? evidence.net.transitionOf(mode).id() : elementId;
        exposureNeeded = Math.max(exposureNeeded, ENOUGH / rate);
        return;
      }
    }
  }

  /** Whether the uncertain part of some added tokens would spoil the interval of a population. */
  private boolean matters(double added, double deciding, ToDoubleFunction<double[]> tokenTime) {
    double uncertain = added * Math.min(1, 1 / Math.sqrt(deciding));
    return deciding < ENOUGH
        && uncertain > NEGLIGIBLE * evidence.estimator.mean(tokenTime)
        && uncertain > TOLERATED * evidence.estimator.error(tokenTime);
  }

  private static String occurrences(String subject, double count, double rate) {
    long seen = Math.round(count);
    return subject
        + " occurred "
        + (seen == 1 ? "once" : seen + " times")
        + ", is due about every "
        + Evidence.roughly(1 / rate);
  }

  private void check(Activity activity, double rate) {
    double square = LawMoments.moment(activity.law(), 2);
    double forSquares = LawMoments.moment(activity.law(), 4) / (square * square);
    double forTimes = square / (activity.mean() * activity.mean());
    if (!(rate * evidence.estimator.exposure() < ENOUGH * forSquares)) {
      return;
    }
    for (Activity.Block block : activity.blocks()) {
      double stream =
          block.waiting().isEmpty()
              ? 0
              : evidence.estimator.mean(evidence.total(block, RunningTotals.Total.ARRIVALS));
      double busy = evidence.utilisation(block.resource());
      double load = Double.isNaN(busy) ? 0 : Math.min(busy, STRAINED);
      boolean stalls =
          !block.yields()
              && (block.servers() < 2 || busy * block.servers() > STRAINED * (block.servers() - 1));
      double room = evidence.forecast.room(block);
      double heap = stream * square / (2 * activity.mean()) / (1 - load);
      double added =
          rate * activity.mean() * (stalls ? (room < heap ? room : heap) : 1 / (1 - load));
      if (stream > 0
          && spoils(
              activity,
              rate,
              stalls && !(room < heap) ? forSquares : forTimes,
              added,
              stream,
              evidence.total(block, RunningTotals.Total.TOKEN_TIME),
              "the mean time at " + evidence.describe(block))) {
        slots.addAll(block.waiting());
        return;
      }
    }
    checkFlows(activity, rate, square, forTimes);
  }

  /** Its own tokens count towards a flow, and a state of a source decides all that follows. */
  private void checkFlows(Activity activity, double rate, double square, double forTimes) {
    List<Integer> own = evidence.forecast.slotsOf(activity);
    for (int index = 0; !own.isEmpty() && index < evidence.collector.ofFlow.size(); index++) {
      FlowDefinition flow = evidence.structure.flows().get(index);
      FlowTotals totals = evidence.collector.ofFlow.get(index);
      double stream = evidence.count(totals) / evidence.estimator.exposure();
      boolean modulates =
          rate * activity.mean() < 0.5
              && evidence.structure.isSource(own.get(0))
              && evidence.structure.shareCycle(own.get(0), flow.start())
              && !evidence
                  .structure
                  .producers(own.get(0))
                  .equals(evidence.structure.consumers(own.get(0)));
      if (totals.timed
          && stream > 0
          && (modulates || flow.route().slots().contains(own.get(0)))
          && spoils(
              activity,
              rate,
              forTimes,
              modulates ? rate * stream * square / 2 : rate * activity.mean(),
              stream,
              row -> totals.get(row, RunningTotals.Total.RESIDENCE_TIME),
              "the response time of \"" + flow.name() + "\"")) {
        slots.addAll(flow.route().slots());
        return;
      }
    }
  }

  /**
   * Notes an activity whose uncertain share of a population is too large.
   *
   * @param spread how many times it must occur for one deciding event
   */
  private boolean spoils(
      Activity activity,
      double rate,
      double spread,
      double added,
      double stream,
      ToDoubleFunction<double[]> tokenTime,
      String figure) {
    double deciding = rate * evidence.estimator.exposure() / spread;
    if (stream * spread < RARITY * rate || !matters(added, deciding, tokenTime)) {
      return false;
    }
    int cause = rates.causeOf(activity);
    String effect = "about " + Evidence.roughly(added / stream) + " to " + figure;
    String subject =
        cause == CompiledNet.NONE
            ? activity.description()
            : "transition \"" + evidence.net.modeName(cause) + "\"";
    double seen =
        cause == CompiledNet.NONE
            ? evidence.count(activity)
            : evidence.count(evidence.collector.ofMode[cause]);
    sentences.add(
        stream < RARITY * rate
            ? "the rare long times of "
                + activity.description()
                + " add much to "
                + figure
                + ", and too few of them have occurred"
            : occurrences(subject, seen, rate)
                + ", and can add "
                + effect
                + (cause == activity.mode() || cause == CompiledNet.NONE
                    ? ""
                    : " through " + activity.description()));
    elementId =
        !elementId.isEmpty()
            ? elementId
            : cause == CompiledNet.NONE
                ? activity.elementId()
                : evidence.net.transitionOf(cause).id();
    exposureNeeded = Math.max(exposureNeeded, ENOUGH * spread / rate);
    return true;
  }

  List<Finding> findings() {
    return sentences.isEmpty()
        ? List.of()
        : List.of(
            new Finding(
                Finding.Kind.RARE_EVENT,
                elementId,
                "Rare events can decide the means: "
                    + String.join("; ", sentences.subList(0, Math.min(3, sentences.size())))
                    + (sentences.size() > 3 ? "; and " + (sentences.size() - 3) + " more" : "")
                    + ". The intervals do not allow for that. "
                    + evidence.adviceFor(exposureNeeded),
                evidence.affectedBy(slots)));
  }
}
