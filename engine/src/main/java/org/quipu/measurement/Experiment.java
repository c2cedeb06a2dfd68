package org.quipu.measurement;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.load.Forecast;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.timestamp.Instrumentation;
import org.quipu.net.ObservationSettings;
import org.quipu.net.RunConfiguration;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.threads.Synchronization;

/**
 * What a run is to find out: a configuration with the caller's options applied.
 *
 * @param warmUp null to find it
 * @param length the whole of a run or replication; null for no limit
 * @param eventLimitFrom the model time from which a run without a length may give up
 * @param precision replaces each colour's relative precision
 * @param level replaces each place's and probe's level
 * @param notes what was chosen on the user's behalf
 */
public record Experiment(
    Forecast forecast,
    RunConfiguration configuration,
    RunConfiguration.Method method,
    RunConfiguration.StoppingRule rule,
    @Nullable Double warmUp,
    @Nullable Double length,
    double eventLimitFrom,
    double checkInterval,
    int replications,
    @Nullable Double precision,
    @Nullable Integer level,
    long seed,
    Synchronization synchronization,
    @Nullable ObservationSink sink,
    List<Finding> notes) {

  /** A precision rule without a length gives up after this many events. */
  static final long EVENT_LIMIT = 300_000_000;

  static final int COUNTS = 1;
  static final int POPULATIONS = 2;
  static final int RESIDENCE_TIMES = 3;
  static final int HISTOGRAMS = 4;
  static final int OBSERVATIONS = 5;

  public NetStructure structure() {
    return forecast.structure();
  }

  /** The same experiment, writing no observation files. */
  public Experiment withoutSink() {
    return with(rule, warmUp, null, notes);
  }

  public Experiment withNote(Finding note) {
    return with(rule, warmUp, sink, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** The same experiment, with the warm-up that was found. */
  public Experiment withWarmUp(double found, Finding verdict) {
    return with(rule, found, sink, notes).withNote(verdict);
  }

  public Experiment toFixedLength() {
    return with(RunConfiguration.StoppingRule.FIXED_LENGTH, warmUp, sink, notes);
  }

  private Experiment with(
      RunConfiguration.StoppingRule newRule,
      @Nullable Double newWarmUp,
      @Nullable ObservationSink newSink,
      List<Finding> newNotes) {
    return new Experiment(
        forecast,
        configuration,
        method,
        newRule,
        newWarmUp,
        length,
        eventLimitFrom,
        checkInterval,
        replications,
        precision,
        level,
        seed,
        synchronization,
        newSink,
        newNotes);
  }

  int levelOf(String placeOrProbeId) {
    return level != null ? level : configuration.level(placeOrProbeId);
  }

  ObservationSettings settings(String id, boolean inQueue) {
    ObservationSettings settings =
        configuration.observation(new RunConfiguration.ObservationKey(id, inQueue));
    return precision == null ? settings : settings.withRelativePrecision(precision);
  }

  /** A flow has percentiles if its start place has, and otherwise means. Level 0 leaves all out. */
  int levelOf(FlowDefinition flow) {
    return hasOverview()
        ? Math.min(HISTOGRAMS, Math.max(RESIDENCE_TIMES, levelOf(flow.placeIds().get(0))))
        : 0;
  }

  boolean hasOverview() {
    return level == null || level > 0;
  }

  ObservationSettings settingsOfOverview() {
    ObservationSettings settings = configuration.flowObservation();
    return precision == null
        ? settings
        : settings
            .withMinBatches(ObservationSettings.DEFAULT.minBatches())
            .withRelativePrecision(precision);
  }

  public Instrumentation instrumentation() {
    NetStructure structure = structure();
    CompiledNet net = structure.net();
    boolean[] timed = new boolean[net.places().size()];
    for (int place = 0; place < timed.length; place++) {
      timed[place] = levelOf(net.places().get(place).id()) >= RESIDENCE_TIMES;
    }
    boolean[] stamped = new boolean[structure.flows().size()];
    for (int flow = 0; flow < stamped.length; flow++) {
      FlowDefinition definition = structure.flows().get(flow);
      stamped[flow] =
          hasOverview()
              && definition.route().canBeStamped()
              && (definition.route().needsTimestamps() || levelOf(definition) >= HISTOGRAMS);
    }
    return new Instrumentation(structure, timed, stamped);
  }

  public boolean isReplicated() {
    return method != RunConfiguration.Method.BATCH_MEANS;
  }

  public boolean wantsPrecision() {
    return rule != RunConfiguration.StoppingRule.FIXED_LENGTH;
  }

  /** The relative half-width that the run aims at, as far as one number can say; else NaN. */
  public double targetPrecision() {
    if (rule != RunConfiguration.StoppingRule.RELATIVE_PRECISION) {
      return Double.NaN;
    }
    return precision != null
        ? precision
        : configuration.observations().values().stream()
            .mapToDouble(ObservationSettings::relativePrecision)
            .min()
            .orElse(ObservationSettings.DEFAULT.relativePrecision());
  }

  /** How many times too wide an interval is; at most 1 if it satisfies the rule. */
  double excess(Estimate estimate, ObservationSettings settings) {
    if (!estimate.hasInterval()) {
      return Double.POSITIVE_INFINITY;
    }
    double allowed =
        rule == RunConfiguration.StoppingRule.ABSOLUTE_PRECISION
            ? settings.absolutePrecision()
            : settings.relativePrecision() * Math.abs(estimate.value());
    return estimate.halfWidth() == 0 ? 0 : estimate.halfWidth() / allowed;
  }

  String methodName() {
    return switch (method) {
      case BATCH_MEANS -> "batch means";
      case REPLICATIONS -> "replication/deletion";
      case WELCH -> "Welch";
    };
  }

  /** Whether some location's observations go to files. */
  public boolean writesObservations() {
    return sink != null
        && (level != null
            ? level >= OBSERVATIONS
            : configuration.levels().containsValue(OBSERVATIONS));
  }
}
