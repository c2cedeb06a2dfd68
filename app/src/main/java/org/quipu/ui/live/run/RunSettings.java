package org.quipu.ui.live.run;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.sampling.Seeds;
import org.quipu.simulation.ConflictRule;
import org.quipu.simulation.Engine;
import org.quipu.simulation.EngineOption;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.sweep.TypedOptions;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;
import org.quipu.validation.ModelException;

/** What the next run of a document will use. */
public final class RunSettings {
  /** Empty, or a name that the net no longer has, for its first configuration. */
  public final StringProperty configuration = new SimpleStringProperty("");

  /** As typed; empty to draw one for each run. */
  public final StringProperty seed = new SimpleStringProperty("");

  public final ObjectProperty<Engine> engine = new SimpleObjectProperty<>(Engine.AUTO);

  /** 0 for as many as there are cores. */
  public final IntegerProperty threads = new SimpleIntegerProperty(0);

  /** A fixed length as typed; empty to follow the configuration. */
  public final StringProperty length = new SimpleStringProperty("");

  public final IntegerProperty slices = new SimpleIntegerProperty(RunOptions.DEFAULT.slices());
  public final ObjectProperty<Matching> matching = new SimpleObjectProperty<>(Matching.AUTO);
  public final ObjectProperty<Double> tolerance = new SimpleObjectProperty<>(0.0);
  public final ObjectProperty<ConflictRule> conflictRule =
      new SimpleObjectProperty<>(RunOptions.DEFAULT.conflictRule());
  public final ObjectProperty<Boolean> selectiveReceive =
      new SimpleObjectProperty<>(RunOptions.DEFAULT.selectiveReceive());
  public final ObjectProperty<BarrierAlgorithm> barrier =
      new SimpleObjectProperty<>(RunOptions.DEFAULT.barrier());
  public final ObjectProperty<WaitStrategy> waitStrategy =
      new SimpleObjectProperty<>(RunOptions.DEFAULT.waitStrategy());

  /** Whether the pipeline plays the token game in Step and Watch, instead of showing its rounds. */
  public final BooleanProperty tokenGame = new SimpleBooleanProperty();

  /** Logical processes by the id of a place, counted from 0. */
  public final ObjectProperty<Map<String, Integer>> pins = new SimpleObjectProperty<>(Map.of());

  @Nullable Breakpoint breakpoint;

  public RunSettings() {
    tokenGame.addListener(
        (property, before, on) -> {
          if (!on && breakpoint != null && breakpoint.needsTokenGame()) {
            breakpoint = null;
          }
        });
  }

  void playTokensForBreakpoint(Engine chosen) {
    if (chosen == Engine.PIPELINE && breakpoint != null && breakpoint.needsTokenGame()) {
      tokenGame.set(true);
    }
  }

  /** Gives up a partition that was chosen by hand, for a net that it may no longer fit. */
  void leavePartition() {
    pins.set(Map.of());
    engine.set(Engine.AUTO);
    threads.set(0);
  }

  /** Whether Step and Watch show the rounds of an engine, as opposed to single tokens. */
  boolean showsRounds(Engine chosen) {
    return chosen == Engine.PIPELINE
        ? !tokenGame.get()
        : chosen != Engine.AUTO && chosen != Engine.SEQUENTIAL;
  }

  /** Whether an engine's rounds are of logical processes, which have a space-time diagram. */
  public static boolean showsProcesses(Engine engine) {
    return engine == Engine.PIPELINE || engine == Engine.WINDOW || engine == Engine.TFP;
  }

  public String configurationOf(Net net) {
    List<String> names = net.configurationNames();
    return names.contains(configuration.get())
        ? configuration.get()
        : names.stream().findFirst().orElse("");
  }

  /** Pins as the engine takes them. Those of places that have been deleted are left out. */
  public static Map<Integer, Integer> byIndex(Map<String, Integer> pins, CompiledNet net) {
    return IntStream.range(0, net.places().size())
        .filter(place -> pins.containsKey(net.places().get(place).id()))
        .boxed()
        .collect(
            Collectors.toMap(
                place -> place, place -> pins.getOrDefault(net.places().get(place).id(), 0)));
  }

  /** Options with a definite seed, which stepping back needs. */
  public RunOptions optionsFor(Net net) {
    return optionsFor(net, option -> option.isReadBy(engine.get()));
  }

  /** The settings of other engines are remembered, but only those that are wanted are passed on. */
  RunOptions optionsFor(Net net, Predicate<EngineOption> wanted) {
    String name = configurationOf(net);
    RunOptions options =
        seeded()
            .withConfiguration(net.configurations().isEmpty() ? null : name)
            .withEngine(engine.get())
            .withThreads(threads.get());
    if (wanted.test(EngineOption.SLICES)) {
      options = options.withSlices(slices.get());
    }
    if (wanted.test(EngineOption.MATCHING)) {
      options = options.withMatching(matching.get());
    }
    if (wanted.test(EngineOption.TOLERANCE)) {
      options = options.withTolerance(tolerance.get());
    }
    if (wanted.test(EngineOption.SELECTIVE_RECEIVE)) {
      options = options.withSelectiveReceive(selectiveReceive.get());
    }
    if (wanted.test(EngineOption.BARRIER)) {
      options = options.withBarrier(barrier.get());
    }
    if (wanted.test(EngineOption.WAIT_STRATEGY)) {
      options = options.withWaitStrategy(waitStrategy.get());
    }
    if (wanted.test(EngineOption.CONFLICT_RULE)) {
      options = options.withConflictRule(conflictRule.get());
    }
    return length.get().isBlank() ? options : options.withLength(chosenLength(net));
  }

  private double chosenLength(Net net) {
    try {
      return new Scope(net.parameters()).valueOf(new Quantity(length.get()));
    } catch (QuantityException wrong) {
      throw new ModelException("", "The length " + wrong.getMessage() + ".");
    }
  }

  private RunOptions seeded() {
    RunOptions drawn = RunOptions.DEFAULT.withSeed(Seeds.draw());
    try {
      return TypedOptions.withSeed(drawn, "The seed", seed.get());
    } catch (IllegalArgumentException wrong) {
      throw new ModelException("", String.valueOf(wrong.getMessage()));
    }
  }
}
