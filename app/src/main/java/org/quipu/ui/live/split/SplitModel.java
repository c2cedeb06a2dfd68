package org.quipu.ui.live.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.ElementLocator;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Decomposition.Merge;
import org.quipu.decomposition.Partition;
import org.quipu.net.Net;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Simulation;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.live.run.Behaviour;
import org.quipu.ui.live.run.EngineComparison;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.validation.ModelException;

/** The decomposition and partition of one document, computed while their panel is open. */
public final class SplitModel {
  /**
   * What the partitioner says about one version of the net.
   *
   * @param speedUps the predicted one for 1, 2, 3 and more logical processes, without pins
   */
  public record Explanation(
      Simulation simulation,
      ElementLocator locator,
      List<DecompositionStage> stages,
      Merge obstacle,
      List<Double> speedUps,
      SplitText text) {}

  public static final int MOST_PARTS = 32;

  private final Supplier<Net> net;
  private final RunSettings settings;
  private final TaskExecutor executor;
  private final Runnable changed;
  private final IntegerProperty parts = new SimpleIntegerProperty(2);
  private final IntegerProperty brush = new SimpleIntegerProperty(CompiledNet.NONE);
  private @Nullable Partition unpainted;
  private @Nullable EngineComparison measurement;
  private @Nullable Net explained;
  private @Nullable Explanation explanation;
  private @Nullable Partition partition;
  private Map<String, Integer> pins = Map.of();
  private int stageIndex;
  private @Nullable BackgroundTask<?> latest;
  private String problem = "";

  public SplitModel(
      Supplier<Net> net, RunSettings settings, TaskExecutor executor, Runnable changed) {
    this.net = net;
    this.settings = settings;
    this.executor = executor;
    this.changed = changed;
    parts.addListener(
        (property, before, now) -> {
          explanation().ifPresent(shown -> showStage(shown.stages().size()));
          brush.set(CompiledNet.NONE);
          split(Map.of());
        });
    brush.addListener(
        (property, before, now) ->
            explanation().ifPresent(shown -> showStage(shown.stages().size())));
  }

  /** Starts on the present net, unless that has been done. */
  @SuppressWarnings("ReferenceEquality") // A cheap test first, since this runs on every frame.
  public void update() {
    Net now = net.get();
    Net before = explained;
    explained = now;
    if (before == now || (before != null && Behaviour.of(before).equals(Behaviour.of(now)))) {
      return;
    }
    explanation = null;
    partition = null;
    pins = Map.of();
    brush.set(CompiledNet.NONE);
    forgetMeasurement();
    problem = "";
    submit(
        BackgroundTask.of(task -> explain(now))
            .onSuccess(
                found -> {
                  explanation = found;
                  stageIndex = 0;
                  split(pins);
                }));
  }

  /** Replaces the task before it, whose result would be out of date. */
  private void submit(BackgroundTask<?> task) {
    if (latest != null) {
      latest.abandon();
    }
    latest =
        task.onFailure(ModelException.class, wrong -> problem = String.valueOf(wrong.getMessage()))
            .start(executor);
  }

  private static Explanation explain(Net net) {
    Simulation simulation = Simulation.of(net);
    List<Double> speedUps = new ArrayList<>();
    for (int count = 1; count <= MOST_PARTS; count++) {
      Partition split = simulation.partition(count);
      if (split.parts().size() < count && count > 2) {
        break;
      }
      speedUps.add(split.predictedSpeedUp(count));
    }
    SplitText text = new SplitText(simulation.compiled(), simulation.weights());
    return new Explanation(
        simulation,
        new ElementLocator(net, simulation.compiled()),
        DecompositionStage.of(simulation.decomposition().merges(), text),
        simulation.decomposition().obstacle(),
        speedUps,
        text);
  }

  /**
   * The flat places that nodes of the drawing stand for. A transition stands for an input place.
   */
  public List<String> placesOf(Set<String> nodeIds) {
    if (explanation == null) {
      return List.of();
    }
    CompiledNet flat = explanation.locator().net();
    Stream<Integer> inputs =
        flat.modes().stream()
            .filter(mode -> nodeIds.contains(flat.transitions().get(mode.transition()).id()))
            .map(mode -> flat.slots().get(mode.inputs().get(0).slot()).place());
    return Stream.concat(explanation.locator().placesIn(nodeIds).stream(), inputs)
        .map(place -> flat.places().get(place).id())
        .distinct()
        .toList();
  }

  /** Paints places into a logical process, or explains why not and changes nothing. */
  public void pin(List<String> placeIds, int lp) {
    Map<String, Integer> pins = new HashMap<>(this.pins);
    placeIds.forEach(id -> pins.put(id, lp));
    explanation().ifPresent(shown -> showStage(shown.stages().size()));
    split(pins);
  }

  /** Has the next runs use the partition that is shown, if it has more than one part. */
  public void adopt() {
    if (explanation != null && partition != null && partition.parts().size() > 1) {
      settings.engine.set(Engine.PIPELINE);
      settings.threads.set(partition.parts().size());
      settings.pins.set(allPins(explanation, partition));
    }
  }

  /** Times the partition that is shown against the sequential engine. */
  public void measure() {
    if (explanation != null && partition != null && partition.parts().size() > 1) {
      forgetMeasurement();
      Map<Integer, Integer> all =
          RunSettings.byIndex(allPins(explanation, partition), explanation.locator().net());
      measurement =
          EngineComparison.ofPartition(
              net.get(), settings, partition.parts().size(), all, executor);
      changed.run();
    }
  }

  /** Of the partition that is shown, if it has been asked for. */
  public Optional<EngineComparison> measurement() {
    return Optional.ofNullable(measurement);
  }

  public void forgetMeasurement() {
    measurement().ifPresent(EngineComparison::cancel);
    measurement = null;
  }

  private static Map<String, Integer> allPins(Explanation explanation, Partition partition) {
    Map<String, Integer> all = new HashMap<>();
    for (int lp = 0; lp < partition.parts().size(); lp++) {
      for (int place : partition.parts().get(lp).places()) {
        all.put(explanation.locator().net().places().get(place).id(), lp);
      }
    }
    return all;
  }

  public void unpinAll() {
    split(Map.of());
  }

  private void split(Map<String, Integer> pins) {
    Explanation shown = explanation;
    if (shown == null) {
      return;
    }
    int count = parts.get();
    Map<Integer, Integer> byIndex = RunSettings.byIndex(pins, shown.locator().net());
    submit(
        BackgroundTask.of(
                task ->
                    List.of(
                        shown.simulation().partition(count),
                        shown.simulation().painted(count, byIndex)))
            .onSuccess(
                both -> {
                  if (!both.get(1).equals(partition)) {
                    forgetMeasurement();
                  }
                  unpainted = both.get(0);
                  partition = both.get(1);
                  problem = "";
                  this.pins = Map.copyOf(pins);
                }));
  }

  public void showStage(int wanted) {
    stageIndex =
        Math.max(0, Math.min(wanted, explanation().map(shown -> shown.stages().size()).orElse(0)));
    changed.run();
  }

  public int stageIndex() {
    return stageIndex;
  }

  /** The partition is shown after the last stage. */
  public boolean isAtEnd() {
    return explanation != null && stageIndex >= explanation.stages().size();
  }

  public Optional<DecompositionStage> stage() {
    return explanation().filter(shown -> !isAtEnd()).map(shown -> shown.stages().get(stageIndex));
  }

  public IntegerProperty parts() {
    return parts;
  }

  /** The logical process that the mouse paints with, or {@code CompiledNet.NONE}. */
  public IntegerProperty brush() {
    return brush;
  }

  /** How the painted partition compares with Quipu's own, if there is paint. */
  public Optional<String> verdict() {
    return partition == null || unpainted == null || pins.isEmpty()
        ? Optional.empty()
        : Optional.of(SplitText.verdict(partition, unpainted));
  }

  public Optional<Explanation> explanation() {
    return Optional.ofNullable(explanation);
  }

  public Optional<Partition> partition() {
    return Optional.ofNullable(partition);
  }

  public Map<String, Integer> pins() {
    return pins;
  }

  /** Whether the net gave fewer logical processes than were asked for. */
  public boolean isHeldTogether() {
    return partition != null
        && partition.parts().size() == 1
        && parts.get() > 1
        && pins().isEmpty();
  }

  /** Why the net cannot be decomposed, or why the latest pin was refused; otherwise empty. */
  public String problem() {
    return problem;
  }
}
