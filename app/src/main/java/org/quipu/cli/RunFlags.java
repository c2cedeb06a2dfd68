package org.quipu.cli;

import java.io.PrintWriter;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quipu.simulation.ConflictRule;
import org.quipu.simulation.Engine;
import org.quipu.simulation.EngineOption;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.sweep.TypedOptions;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code sweep} share. Serializable, to travel to a cluster. */
public final class RunFlags implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--config",
      paramLabel = "NAME",
      description = "The run configuration. Default: the first.")
  @Nullable String configuration;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "One seed gives one result. Default: drawn, and recorded.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: one per core.")
  @Nullable Integer threads;

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      completionCandidates = EngineNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Only auto, the default, falls back.")
  String engine = "auto";

  @Option(
      names = "--length",
      paramLabel = "T",
      description = "Run for this model time with the warm-up, whatever the stopping rule.")
  @Nullable String length;

  @Option(
      names = "--warmup",
      paramLabel = "T|auto",
      description = "The model time that is not measured.")
  @Nullable String warmUp;

  @Option(
      names = "--precision",
      paramLabel = "P",
      description = "Stop at this relative half-width, such as 0.02 or 2%%.")
  @Nullable String precision;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Independent runs, side by side.")
  @Nullable Integer replications;

  @Option(
      names = "--level",
      paramLabel = "0..5",
      description = "One statistics level for every place and probe.")
  @Nullable Integer level;

  @Option(
      names = "--slices",
      paramLabel = "N",
      description =
          "For time-parallel: how many slices. Under regenerative matching they decide the result. Default: 8.")
  @Nullable Integer slices;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description =
          "For time-parallel: the share of the tokens that may be elsewhere when states are matched, such as 0.1 or 10%%. Default: 0, exact.")
  @Nullable String tolerance;

  @Option(
      names = "--matching",
      paramLabel = "NAME",
      description =
          "For time-parallel: how slices are joined: regenerative, coupled or auto. Default: auto, which suits the net.")
  @Nullable String matching;

  @Option(
      names = "--maximal-sets",
      description = "For tfp: resolve conflicts by maximal sets, and not decentralised.")
  boolean maximalSets;

  @Option(
      names = "--no-selective-receive",
      description = "For tfp: let no process ignore a channel, to see how often they block then.")
  boolean noSelectiveReceive;

  @Option(
      names = "--barrier",
      paramLabel = "NAME",
      description =
          "How threads meet: central, the default, butterfly, dissemination, tournament or tree.")
  @Nullable String barrier;

  @Option(
      names = "--wait",
      paramLabel = "HOW",
      description = "How threads wait at a barrier: adaptive, the default, spin or park.")
  @Nullable String waitStrategy;

  static final class EngineNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Engine.values()).map(Engine::label).iterator();
    }
  }

  /**
   * What the flags ask for.
   *
   * @throws IllegalArgumentException with a message for the user, if one is out of range
   */
  public RunOptions options() {
    // An empty value usually comes from an unset shell variable, so it is refused.
    if ("".equals(length) || "".equals(warmUp) || "".equals(precision)) {
      throw new IllegalArgumentException("--length, --warmup and --precision need a value.");
    }
    RunOptions options = RunOptions.DEFAULT.withConfiguration(configuration).withEngine(engine());
    if (seed != null) {
      options = options.withSeed(seed);
    }
    if (threads != null) {
      options = options.withThreads(within("--threads", threads, 1, MAX_THREADS));
    }
    options = TypedOptions.withLength(options, "--length", length);
    options = TypedOptions.withWarmUp(options, "--warmup", warmUp);
    options = TypedOptions.withPrecision(options, "--precision", precision);
    if (replications != null) {
      options = options.withReplications(within("--replications", replications, 1, 1_000_000));
    }
    options = TypedOptions.withTolerance(options, "--tolerance", tolerance);
    if (slices != null) {
      options = options.withSlices(within("--slices", slices, 1, 1024));
    }
    options =
        options.withConflictRule(
            maximalSets ? ConflictRule.MAXIMAL_SETS : ConflictRule.DECENTRALISED);
    options = options.withSelectiveReceive(!noSelectiveReceive);
    if (matching != null) {
      options = options.withMatching(named("--matching", matching, Matching.values()));
    }
    if (barrier != null) {
      options = options.withBarrier(named("--barrier", barrier, BarrierAlgorithm.values()));
    }
    if (waitStrategy != null) {
      options = options.withWaitStrategy(named("--wait", waitStrategy, WaitStrategy.values()));
    }
    return level == null ? options : options.withLevel(within("--level", level, 0, 5));
  }

  /**
   * Says which flags the engine does not read.
   *
   * @param shownWithResults whether the notes of the results are printed, which cover all flags but
   *     those that were typed with their default value
   */
  public void noteUnused(PrintWriter err, boolean shownWithResults) {
    RunOptions options = options();
    for (EngineOption option : EngineOption.values()) {
      boolean typed =
          (option == EngineOption.SLICES && slices != null)
              || (option == EngineOption.MATCHING && matching != null)
              || (option == EngineOption.BARRIER && barrier != null)
              || (option == EngineOption.WAIT_STRATEGY && waitStrategy != null)
              || (option == EngineOption.TOLERANCE && tolerance != null);
      if (option.isSetIn(options) ? !shownWithResults : typed) {
        option.unusedBy(options.engine()).ifPresent(note -> err.println("Note: " + note));
      }
    }
  }

  private static <T extends Enum<T>> T named(String flag, String typed, T[] known) {
    List<String> names =
        Arrays.stream(known).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          flag + " is \"" + typed + "\", but must be one of " + String.join(", ", names) + ".");
    }
    return known[index];
  }

  private Engine engine() {
    for (Engine known : Engine.values()) {
      if (known.label().equalsIgnoreCase(engine.strip())) {
        return known;
      }
    }
    throw new IllegalArgumentException(
        "--engine is \""
            + engine
            + "\", but must be one of "
            + String.join(", ", new EngineNames())
            + ".");
  }

  private static int within(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          flag + " is " + value + ", but must be from " + least + " to " + most + ".");
    }
    return value;
  }
}
