package org.quipu.ui.live.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.animation.Occupancy;
import org.quipu.animation.StepDetail;
import org.quipu.cli.Invocation;
import org.quipu.cli.Main;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.io.ModelFiles;
import org.quipu.io.ResultFiles;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.results.Results;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Simulation;
import org.quipu.spacetime.SpaceTime;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

@Timeout(60)
class RunModelTest {
  private final ObjectProperty<Net> net = new SimpleObjectProperty<>(example("mm1"));
  private final List<String> failures = new ArrayList<>();
  private final RunModel model = new RunModel(net, (message, id) -> failures.add(message));

  @BeforeEach
  void fixTheSeed() {
    model.settings().seed.set("7");
    model.pace().set(1000);
  }

  @AfterEach
  void close() {
    model.close();
  }

  @ParameterizedTest
  @CsvSource({"thread-pool, AUTO", "workshop, AUTO", "lanes, AUTO", "web-shop, SEQUENTIAL"})
  void aRunThatWasWatchedPausedSteppedAndResumedGivesTheResultsOfTheCommandLine(
      String name, Engine engine, @TempDir Path folder) {
    net.set(withLength(example(name), 30_000));
    model.settings().engine.set(engine);
    model.settings().threads.set(3);
    model.speed().set(Speed.WATCH);
    model.run();
    await(() -> steps() > 30);
    model.pause();
    stepAndStepBack();
    model.setBreakpoint(new Breakpoint.Time(5_000));
    model.speed().set(Speed.RUN);
    model.run();
    await(() -> !model.isRunning());
    model.setBreakpoint(null);
    model.nextRound();
    model.speed().set(Speed.STEP);
    stepAndStepBack();
    assertThat(liveRun().time()).isBetween(5_000.0, 29_000.0);
    model.run();
    long before = steps();
    await(() -> steps() > before + 30);
    model.speed().set(Speed.RUN);
    await(() -> model.results().isPresent());

    Path file = folder.resolve("net.qpe");
    Path out = folder.resolve("out.json");
    ModelFiles.save(net.get(), null, file);
    PrintWriter unread = new PrintWriter(java.io.Writer.nullWriter());
    String[] arguments = {"run", file.toString(), "--seed", "7", "-o", out.toString()};
    assertThat(Main.run(arguments, unread, unread)).isZero();
    Results expected = ResultFiles.read(out);
    assertThat(model.results().orElseThrow().summary().events())
        .isEqualTo(expected.summary().events());
    assertThat(model.results().orElseThrow().locations()).isEqualTo(expected.locations());
  }

  @ParameterizedTest
  @EnumSource(names = {"PIPELINE", "WINDOW", "TIME_PARALLEL", "TFP"})
  void watchingAnEngineRoundByRoundChangesNoResult(Engine engine) {
    net.set(withLength(example(engine == Engine.PIPELINE ? "lanes" : "ring"), 5_000));
    model.settings().engine.set(engine);
    model.settings().threads.set(2);
    IntStream.range(0, 10).forEach(i -> model.step());
    model.run();
    await(() -> liveRun().snapshot().filter(now -> now.round() > 30).isPresent());
    assertThat(liveRun().diagram().isEmpty()).isEqualTo(engine == Engine.TIME_PARALLEL);
    assertThat(liveRun().messages().isEmpty()).isEqualTo(engine != Engine.TFP);
    assertThat(liveRun().history().slices().latest().isEmpty())
        .isEqualTo(engine != Engine.TIME_PARALLEL);
    model.speed().set(Speed.RUN);
    await(() -> model.results().isPresent());
    assertThat(model.results().orElseThrow().locations())
        .isEqualTo(Simulation.of(net.get()).run(liveRun().options()).locations());
  }

  @ParameterizedTest
  @CsvSource({"open-line, AUTO", "ring, WINDOW", "ring, TFP"})
  void theDemonstrationEndsAtAStragglerWithoutResults(String name, Engine engine) {
    net.set(withLength(example(name), 5_000));
    model.settings().engine.set(engine);
    model.settings().threads.set(2);
    model.ignoreHorizon(CompiledNet.NONE);
    await(() -> model.state().get() == RunState.ENDED);

    assertThat(liveRun().diagram().flatMap(SpaceTime::straggler)).isPresent();
    assertThat(model.haltReason()).contains("no results");
    assertThat(model.results()).isEmpty();
    assertThat(model.recent().all()).isEmpty();

    model.speed().set(Speed.RUN);
    model.run();
    await(() -> model.results().isPresent());
  }

  @Test
  void aRunThatIsShortForABusyQueueWarnsAsOnTheCommandLine(@TempDir Path folder) {
    net.set(withLength(Invocation.openQueue(0.99), 20_000));
    model.speed().set(Speed.RUN);
    model.run();
    await(() -> model.results().isPresent());
    Path file = folder.resolve("net.qpe");
    ModelFiles.save(net.get(), null, file);
    List<String> warnings = JoinedWarnings.of(model.results().orElseThrow().findings());
    assertThat(warnings).anyMatch(warning -> warning.contains("CPU"));
    assertThat(Invocation.of("run", file, "--seed", 7, "-q").err().lines())
        .containsExactlyElementsOf(
            warnings.stream().map(warning -> "Warning: " + warning).toList());
  }

  @Test
  void aPrecisionRunTellsWhatItIsWaitingFor() {
    net.set(Invocation.openQueue(0.999));
    model.speed().set(Speed.RUN);
    model.run();
    await(() -> model.results().isPresent() || StatusText.of(model).contains("waiting for"));
    assertThat(StatusText.of(model)).contains(" · waiting for ");
  }

  /** Also checks that going back gives the very state that there was. */
  private void stepAndStepBack() {
    model.step();
    drain();
    StepDetail first = liveRun().detail().orElseThrow();
    List<Long> firings = liveRun().snapshot().orElseThrow().firings();
    IntStream.range(0, 5).forEach(i -> model.step());
    IntStream.range(0, 5).forEach(i -> model.stepBack());
    drain();
    assertThat(liveRun().detail()).contains(first);
    assertThat(liveRun().snapshot().orElseThrow().firings()).isEqualTo(firings);
  }

  @Test
  void firingByHandAfterSteppingBackStartsABranch() {
    net.set(example("workshop"));
    model.speed().set(Speed.STEP);
    drain();
    fire("build bicycle");
    fire("build bicycle");
    assertThat(List.of(tokens("Frames"), tokens("Wheels"), tokens("Bicycles")))
        .containsExactly(1L, 0L, 2L);
    List<String> lacks = new ArrayList<>();
    model.explain(1, reasons -> reasons.values().forEach(lacks::addAll));
    drain();
    assertThat(lacks).singleElement().asString().contains("Wheels");
    model.stepBack();
    fire("build unicycle");
    assertThat(List.of(tokens("Wheels"), tokens("Bicycles"), tokens("Unicycles")))
        .containsExactly(1L, 1L, 1L);
    assertThat(liveRun().moves().stream().map(move -> move.describe(compiled())))
        .containsExactly("build bicycle fired by hand", "build unicycle fired by hand");
  }

  @ParameterizedTest
  @EnumSource(names = {"WATCH", "RUN"})
  void aPopulationPausesTheRunAtTheMomentItIsPassed(Speed speed) {
    model.setBreakpoint(new Breakpoint.Population(net.get().page().places().get(1).id(), 4));
    model.speed().set(speed);
    model.run();
    await(() -> !model.isRunning());
    assertThat(tokens("Server")).isEqualTo(5);
    assertThat(model.haltReason()).isEqualTo("Server holds 5 tokens");
  }

  @Test
  void aFiringPausesTheRun() {
    model.setBreakpoint(new Breakpoint.Firing(net.get().page().transitions().get(1).id()));
    model.run();
    await(() -> !model.isRunning());
    assertThat(liveRun().snapshot().orElseThrow().firings().get(1)).isEqualTo(1);
  }

  @Test
  void aPipelineTurnsToTheTokenGameToPauseAtAFiring() {
    net.set(example("lanes"));
    model.settings().engine.set(Engine.PIPELINE);
    model.settings().threads.set(2);
    model.step();
    model.setBreakpoint(new Breakpoint.Firing(net.get().page().transitions().get(1).id()));
    model.run();
    await(() -> !model.isRunning());
    assertThat(model.haltReason()).endsWith("has fired");
    stepAndStepBack();
    model.settings().tokenGame.set(false);
    model.step();
    await(() -> liveRun().diagram().isPresent());
  }

  @Test
  void aFollowedTokenWaitsForThoseAheadOfIt() {
    net.set(
        new NetBuilder()
            .queueingPlace("Source", Strategy.IS, 1)
            .service(Distribution.deterministic(1))
            .tokens(1)
            .queueingPlace("Server", Strategy.FCFS, 1)
            .service(Distribution.deterministic(2.25))
            .transition("arrive")
            .from("Source")
            .to("Source")
            .to("Server")
            .transition("leave")
            .from("Server")
            .build());
    model.speed().set(Speed.WATCH);
    runUntil(1.5);
    model.follow(0);
    runUntil(10);
    // It is the third to arrive, at time 2, and the server has been busy since time 0.
    assertThat(
            liveRun().trail().stream()
                .map(move -> move.step().time() + " " + move.describe(compiled())))
        .containsExactly(
            "2.0 Source served a token",
            "2.0 arrive fired",
            "6.75 Server served a token",
            "6.75 leave fired");
  }

  @Test
  void aReplayedPathEndsInItsDeadlockAndCanBeSteppedBack() {
    net.set(example("philosophers"));
    CompiledNet compiled = NetCompiler.compile(net.get());
    model.replay(
        WitnessNet.of(
            net.get(),
            compiled,
            StateSpace.of(compiled, Budget.standard()).deadlocks().get(0).path()));
    await(() -> model.haltReason().startsWith("Deadlock"));
    model.stepBack();
    drain();
    assertThat(liveRun().detail().orElseThrow().enabledModes()).hasSize(2);
  }

  @Test
  void aReplayWithAMistypedSeedIsRefusedLikeARun() {
    net.set(example("philosophers"));
    model.settings().seed.set("seven");
    model.replay(WitnessNet.of(net.get(), NetCompiler.compile(net.get()), List.of()));
    assertThat(failures).singleElement().asString().contains("seed", "seven");
    assertThat(model.liveRun()).isEmpty();
  }

  @Test
  void anEditMarksTheRunAsOutdatedUntilItIsUndoneButMovingANodeDoesNot() {
    Net original = net.get();
    model.speed().set(Speed.STEP);
    Page page = original.page();
    net.set(
        original.withPage(
            page.withPlaces(
                page.places().stream()
                    .map(place -> place.withPosition(new Position(1, 2)))
                    .toList())));
    assertThat(model.outdated().get()).isFalse();
    net.set(
        original.withQueues(
            original.queues().stream().map(queue -> queue.withServers(Quantity.of(2))).toList()));
    assertThat(model.outdated().get()).isTrue();
    net.set(original);
    assertThat(model.outdated().get()).isFalse();
  }

  @Test
  void stoppingEndsAnEndlessRunAtOnceAndGivesPartialResults() {
    net.set(withLength(net.get(), 1e14));
    model.run();
    await(() -> liveRun().time() > 1000);
    model.stop();
    assertThat(model.state().get()).isEqualTo(RunState.ENDED);
    await(() -> model.results().isPresent());
    assertThat(model.results().orElseThrow().summary().partial()).isTrue();
  }

  @Test
  void aBadSeedOrNetIsExplained() {
    model.settings().seed.set("1.5");
    model.run();
    model.settings().seed.set("");
    net.set(new NetBuilder().place("P").tokens(1).transition("spin").from("P").to("P").build());
    model.run();
    await(() -> failures.size() == 2);
    assertThat(failures.get(0)).contains("\"1.5\"", "whole number");
    assertThat(failures.get(1)).contains("spin");
    assertThat(model.state().get()).isEqualTo(RunState.IDLE);
  }

  private void runUntil(double time) {
    model.setBreakpoint(new Breakpoint.Time(time));
    model.run();
    await(() -> !model.isRunning());
  }

  private void fire(String name) {
    model.fire(
        compiled().transitions().stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow()
            .modes()
            .get(0));
    drain();
  }

  private long tokens(String place) {
    int index =
        compiled().places().stream().map(CompiledNet.FlatPlace::name).toList().indexOf(place);
    return Occupancy.total(liveRun().snapshot().orElseThrow().places().get(index));
  }

  private LiveRun liveRun() {
    return model.liveRun().orElseThrow();
  }

  private CompiledNet compiled() {
    return liveRun().compiled().orElseThrow();
  }

  private long steps() {
    return liveRun().detail().map(StepDetail::steps).orElse(0L);
  }

  /** Commands are carried out in order, so an answer means that all before it are done. */
  private void drain() {
    AtomicBoolean answered = new AtomicBoolean();
    model.explain(0, lacks -> answered.set(true));
    await(answered::get);
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(Thread.currentThread().isInterrupted())
          .as("timed out; failures: %s", failures)
          .isFalse();
      LockSupport.parkNanos(1_000_000);
      model.poll();
    }
  }

  private static Net example(String name) {
    return Examples.net(Example.named(name).orElseThrow());
  }

  private static Net withLength(Net net, double length) {
    return net.withConfigurations(
        List.of(
            RunConfiguration.automatic("_fixed", "fixed")
                .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
                .withWarmUp(Quantity.of(100))
                .withLength(Quantity.of(length))));
  }
}
