package org.quipu.simulation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.quipu.compile.Phrases;

/**
 * The options that only some engines read. A run that has one for another engine goes ahead, and
 * says so. A new option of this kind needs a constant here, and a row in {@code OptionPairsTest}.
 */
public enum EngineOption {
  SLICES(
      "The number of slices",
      options -> options.slices() != RunOptions.DEFAULT.slices(),
      Engine.TIME_PARALLEL),
  TOLERANCE("The tolerance", options -> options.tolerance() != 0, Engine.TIME_PARALLEL),
  MATCHING("The matching", options -> options.matching() != Matching.AUTO, Engine.TIME_PARALLEL),
  CONFLICT_RULE(
      "The rule of maximal sets",
      options -> options.conflictRule() != RunOptions.DEFAULT.conflictRule(),
      Engine.TFP),
  SELECTIVE_RECEIVE(
      "Switching off Selective Receive", options -> !options.selectiveReceive(), Engine.TFP),
  BARRIER(
      "The barrier",
      options -> options.barrier() != RunOptions.DEFAULT.barrier(),
      Engine.AUTO,
      Engine.PIPELINE,
      Engine.WINDOW,
      Engine.TIME_PARALLEL,
      Engine.TFP),
  WAIT_STRATEGY(
      "The way of waiting",
      options -> options.waitStrategy() != RunOptions.DEFAULT.waitStrategy(),
      Engine.AUTO,
      Engine.PIPELINE,
      Engine.WINDOW,
      Engine.TIME_PARALLEL,
      Engine.TFP);

  private final String subject;

  @SuppressWarnings("ImmutableEnumChecker") // It has no state.
  private final Predicate<RunOptions> isSet;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
  private final Set<Engine> readers;

  EngineOption(String subject, Predicate<RunOptions> isSet, Engine first, Engine... others) {
    this.subject = subject;
    this.isSet = isSet;
    this.readers = EnumSet.of(first, others);
  }

  public boolean isReadBy(Engine engine) {
    return readers.contains(engine);
  }

  /** Whether the options have another value than the default. */
  public boolean isSetIn(RunOptions options) {
    return isSet.test(options);
  }

  /** A sentence for a user who gave this option to an engine that does not read it. */
  public Optional<String> unusedBy(Engine engine) {
    List<String> names = readers.stream().map(Engine::label).toList();
    return isReadBy(engine)
        ? Optional.empty()
        : Optional.of(
            subject
                + " has no effect with the engine "
                + engine.label()
                + ". It is for "
                + Phrases.list(names)
                + ".");
  }

  /** A sentence for each option that is set, and that the chosen engine does not read. */
  public static List<String> unused(RunOptions options) {
    return Arrays.stream(values())
        .filter(option -> option.isSetIn(options))
        .flatMap(option -> option.unusedBy(options.engine()).stream())
        .toList();
  }
}
