package org.quipu.measurement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quipu.analysis.load.Activity;
import org.quipu.analysis.load.HeavyTails;
import org.quipu.compile.CompiledNet;
import org.quipu.net.RunConfiguration;
import org.quipu.results.Finding;
import org.quipu.statistics.BatchMeans;

/**
 * The reasons to distrust a set of readings. One run, spliced time slices and the average of
 * replications all go through these same checks.
 */
final class RunChecks {
  final List<Finding> findings = new ArrayList<>();
  final Evidence evidence;
  final MinorFigures minor;
  final ProbeDiagnoses probes;

  /** Whether there is no steady state, so that a longer run would not help. */
  final boolean unstable;

  /** The measured time that the rare and the slow things need; 0 if they have had it. */
  double exposureNeeded;

  /** What needs that time, inside a sentence. */
  String waitingFor = "";

  /** Whether the populations show nothing of the start. */
  boolean settled = true;

  RunChecks(Experiment experiment, StatisticsCollector collector, Estimator estimator) {
    evidence = new Evidence(experiment, collector, estimator);
    minor = new MinorFigures(evidence);
    probes = new ProbeDiagnoses(evidence.structure, collector.locations, estimator);
    findings.addAll(probes.findings);
    List<Finding> growth = Diagnoses.growth(evidence);
    findings.addAll(growth);
    unstable = growth.stream().anyMatch(Finding::isWarning);
    for (HeavyTails.Tail tail :
        HeavyTails.of(
            evidence.forecast,
            evidence::utilisation,
            activity ->
                activity.slot() == CompiledNet.NONE
                    || !evidence.structure.producers(activity.slot()).isEmpty())) {
      findings.add(heavyTail(tail, evidence));
    }
    if (!unstable && estimator.grid.intervals() >= BatchMeans.FEWEST) {
      ExpectedRates rates = new ExpectedRates(evidence);
      findings.addAll(LeakCheck.findings(evidence, rates));
      RareEventCheck rare = new RareEventCheck(evidence, rates);
      RelaxationCheck relaxation = new RelaxationCheck(evidence);
      findings.addAll(rare.findings());
      List<Finding> slow = relaxation.findings();
      findings.addAll(slow);
      exposureNeeded = Math.max(rare.exposureNeeded, relaxation.exposureNeeded);
      waitingFor =
          rare.exposureNeeded > relaxation.exposureNeeded
              ? "enough rare events"
              : "a busy queue to forget its state";
      // Welch's method is there to show the start.
      if (experiment.method() != RunConfiguration.Method.WELCH
          && slow.stream().noneMatch(finding -> finding.kind() == Finding.Kind.WARM_UP_NOT_FOUND)) {
        TransientCheck start = new TransientCheck(evidence, minor);
        settled = start.isClear();
        findings.addAll(start.findings());
      }
    }
  }

  private static Finding heavyTail(HeavyTails.Tail tail, Evidence evidence) {
    Set<Integer> slots = new HashSet<>();
    for (Activity activity : tail.activities()) {
      slots.addAll(evidence.forecast.slotsOf(activity));
      activity.blocks().forEach(block -> slots.addAll(block.waiting()));
    }
    return new Finding(
        Finding.Kind.HEAVY_TAIL,
        tail.activities().get(0).elementId(),
        tail.message(),
        evidence.affectedBy(slots));
  }

  /** Whether running on could never give an interval that can be trusted. */
  boolean isHopeless() {
    return unstable
        || !probes.diverging.isEmpty()
        || findings.stream().anyMatch(finding -> finding.kind() == Finding.Kind.HEAVY_TAIL);
  }

  /** Adds what the batches say, unless something graver explains it. */
  void addIntervals(PrecisionCheck check) {
    if (!unstable) {
      check.correlated.removeIf(series -> probes.diverging.contains(series.name()));
      check.tooFew.removeIf(series -> probes.diverging.contains(series.name()));
      findings.addAll(Diagnoses.intervals(check, evidence));
    }
  }
}
