package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.Finding;
import org.quipu.results.Results;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.WaitStrategy;
import org.quipu.validation.ModelException;

/** Every option, beside every other and every engine, shows in the results or is refused. */
class OptionPairsTest {
  private static final RunOptions BASE =
      RunOptions.DEFAULT.withSeed(1).withLength(400).withThreads(1);

  private record Option(String name, UnaryOperator<RunOptions> set, Predicate<Results> shows) {}

  private final Simulation tandem = tandem();

  private static Simulation tandem() {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("source", Strategy.IS, 1).tokens(1).service(Distribution.exponential(1));
    net.queueingPlace("a", Strategy.FCFS, 1).service(Distribution.exponential(3));
    net.queueingPlace("b", Strategy.FCFS, 1).service(Distribution.exponential(3));
    net.transition("arrive").from("source").to("source").to("a");
    net.transition("pass").from("a").to("b");
    net.transition("leave").from("b");
    return Simulation.of(net.build());
  }

  private static boolean says(Results results, String words) {
    return results.findings().stream().anyMatch(finding -> finding.message().contains(words));
  }

  private static List<Option> options(Engine engine) {
    boolean sliced = engine == Engine.TIME_PARALLEL;
    return List.of(
        new Option("length", o -> o.withLength(300), r -> r.summary().length() == 300),
        new Option("warm-up", o -> o.withWarmUp(WarmUp.of(7)), r -> r.summary().warmUp() == 7),
        new Option("seed", o -> o.withSeed(5), r -> r.summary().seed() == 5),
        new Option(
            "replications", o -> o.withReplications(3), r -> r.summary().replications() >= 3),
        new Option(
            "precision",
            o -> o.withPrecision(0.05),
            r -> r.summary().replications() >= 10 || says(r, "precision was not reached")),
        new Option("level", o -> o.withLevel(5), r -> says(r, "level 5")),
        new Option(
            "threads",
            o -> o.withThreads(2),
            r ->
                r.summary().execution().threads() == 2
                    || !r.summary().execution().reason().isEmpty()),
        new Option(
            "matching",
            o -> o.withMatching(Matching.COUPLED),
            r -> says(r, "matching has no effect") != sliced),
        new Option("slices", o -> o.withSlices(3), r -> says(r, "slices has no effect") != sliced),
        new Option(
            "tolerance", o -> o.withTolerance(0.1), r -> says(r, "tolerance has no") != sliced),
        new Option(
            "no Selective Receive",
            o -> o.withSelectiveReceive(false),
            r -> says(r, "Receive has no effect") != (engine == Engine.TFP)),
        new Option(
            "barrier and waiting",
            o -> o.withBarrier(BarrierAlgorithm.TREE).withWaitStrategy(WaitStrategy.PARK),
            r ->
                (says(r, "barrier has no effect") && says(r, "waiting has no effect"))
                    == (engine == Engine.SEQUENTIAL)),
        new Option(
            "maximal sets",
            o -> o.withConflictRule(ConflictRule.MAXIMAL_SETS),
            r -> says(r, engine == Engine.TFP ? "by maximal sets" : "sets has no effect")));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void eachPairWorksOrIsRefused(Engine engine) {
    List<Option> all = options(engine);
    for (int i = 0; i < all.size(); i++) {
      for (Option other : all.subList(i, all.size())) {
        check(engine, all.get(i), other);
      }
    }
  }

  private void check(Engine engine, Option one, Option other) {
    RunOptions options = one.set().apply(other.set().apply(BASE.withEngine(engine)));
    if (engine == Engine.TIME_PARALLEL && options.replications() != null) {
      assertThatThrownBy(() -> tandem.run(options))
          .isInstanceOf(ModelException.class)
          .hasMessageContaining("replications");
      return;
    }
    Results results = tandem.run(options);
    String pair = one.name() + " with " + other.name();
    assertThat(one.shows().test(results)).as("the first of " + pair).isTrue();
    assertThat(other.shows().test(results)).as("the second of " + pair).isTrue();
    if (engine != Engine.AUTO) {
      assertThat(results.summary().execution().engine()).as(pair).isEqualTo(engine.label());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PIPELINE", "WINDOW"})
  void splitReplicationsGiveTheSequentialNumbers(Engine engine) {
    RunOptions options = BASE.withLength(5_000).withReplications(3);
    Results split = tandem.run(options.withEngine(engine).withThreads(2));
    assertThat(split.summary().execution().threads()).isEqualTo(2);
    assertThat(split.locations())
        .isEqualTo(tandem.run(options.withEngine(Engine.SEQUENTIAL)).locations());
  }

  @Test
  void pinsThatNothingReadsAreNoted() {
    try (Run run = tandem.start(BASE.withEngine(Engine.WINDOW), Map.of(1, 1))) {
      run.finish();
      assertThat(run.results().findings())
          .map(Finding::message)
          .anyMatch(message -> message.startsWith("Painted places have no effect"));
    }
  }
}
