package org.quipu.spacetime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quipu.animation.ElementLocator;
import org.quipu.animation.LiveMarking;
import org.quipu.animation.MovingTokens;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.Run;
import org.quipu.net.Net;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

class SpaceTimeTest {
  private static Simulation example(String name) {
    return Simulation.of(Examples.net(Example.named(name).orElseThrow()));
  }

  private static RunOptions options(Engine engine) {
    return RunOptions.DEFAULT.withSeed(3).withEngine(engine).withThreads(3);
  }

  /** Tokens by slot, first those in queues and then the others. */
  private static long[] marking(CompiledNet net, RoundSnapshot snapshot) {
    long[] tokens = new long[2 * net.slots().size()];
    for (int place = 0; place < net.places().size(); place++) {
      List<Integer> slots = net.places().get(place).slots();
      for (int i = 0; i < slots.size(); i++) {
        tokens[slots.get(i)] = snapshot.places().get(place).queued().get(i);
        tokens[net.slots().size() + slots.get(i)] = snapshot.places().get(place).deposited().get(i);
      }
    }
    return tokens;
  }

  private static void apply(long[] tokens, List<SpaceTime.Change> changes, int sign) {
    for (SpaceTime.Change change : changes) {
      tokens[change.slot() + (change.inQueue() ? 0 : tokens.length / 2)] += sign * change.tokens();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lanes,PIPELINE",
    "open-line,PIPELINE",
    "fork-join,AUTO",
    "ring,WINDOW",
    "lanes,WINDOW",
    "central-server,WINDOW",
    "web-shop,AUTO",
    "workshop,AUTO",
    "instruction-pipeline,AUTO",
    "time-sharing,AUTO",
    "multiprocessor,AUTO"
  })
  void theShownEventsAddUpToTheEnginesMarking(String name, Engine engine) {
    Simulation simulation = example(name);
    CompiledNet net = simulation.compiled();
    try (Run run = simulation.start(options(engine))) {
      SpaceTimeRecorder recorder = new SpaceTimeRecorder(net, run);
      recorder.nextRound();
      long[] replayed = marking(net, run.snapshot());
      for (int step = 0; step < 300; step++) {
        List<Event> news = recorder.nextEvent();
        SpaceTime diagram = recorder.diagram();
        assertThat(news).hasSize(1);
        apply(replayed, diagram.changes(news.get(0)), 1);
        long[] shown = marking(net, run.snapshot());
        apply(shown, diagram.unshownChanges(), -1);

        assertThat(shown).isEqualTo(replayed);
        assertThat(Arrays.stream(shown).min().orElse(0)).isNotNegative();
        assertThat(diagram.underWay()).allMatch(token -> token.time() >= diagram.clock(token.to()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"lanes,PIPELINE", "ring,WINDOW", "lanes,WINDOW", "mm1,TFP"})
  void theDotsCanBeCountedAndPointedAt(String name, Engine engine) {
    Simulation simulation = example(name);
    try (Run run = simulation.start(options(engine))) {
      SpaceTimeRecorder recorder = new SpaceTimeRecorder(simulation.compiled(), run);
      int events = 0;
      for (int round = 0; round < 60; round++) {
        events += recorder.nextRound().size();
        SpaceTime diagram = recorder.diagram();
        SpaceTimeLayout layout = new SpaceTimeLayout(diagram, 1200, 200);

        assertThat(layout.dots()).containsAll(diagram.latest().events()).hasSizeLessThan(120);
        for (Event event : layout.dots()) {
          assertThat(layout.eventAt(layout.dot(event)).map(layout::dot))
              .contains(layout.dot(event));
          assertThat(diagram.nodesOf(event)).isNotEmpty();
        }
      }
      assertThat(events).isBetween(30, 60 * 20);
    }
  }

  @Test
  void eachTokenOfAClosedNetIsSeenOnceInAPlaceOrAtABorder() {
    Simulation simulation = example("ring");
    CompiledNet net = simulation.compiled();
    Net drawn = Examples.net(Example.named("ring").orElseThrow());
    long population = net.slots().stream().mapToLong(CompiledNet.Slot::initial).sum();
    MovingTokens moving = new MovingTokens(net);
    int framesWithWaiting = 0;
    try (Run run = simulation.start(options(Engine.WINDOW))) {
      SpaceTimeRecorder recorder = new SpaceTimeRecorder(net, run);
      for (int frame = 0; frame < 200; frame++) {
        List<Event> news = recorder.play(0.3);
        SpaceTime diagram = recorder.diagram();
        moving.follow(diagram);
        news.forEach(event -> moving.launch(event, diagram, 0, 1));
        moving.moveTo(Double.MAX_VALUE);
        LiveMarking marking =
            new LiveMarking(drawn, new ElementLocator(drawn, net), moving, run.snapshot());
        long waiting = moving.atBorders().values().stream().mapToLong(Long::longValue).sum();
        long placed =
            drawn.page().places().stream()
                .flatMap(place -> place.colors().stream())
                .mapToLong(color -> marking.available(color) + marking.queued(color))
                .sum();

        assertThat(placed + waiting).isEqualTo(population);
        framesWithWaiting += waiting > 0 ? 1 : 0;
      }
    }
    assertThat(framesWithWaiting).isPositive();
  }

  @Test
  void aWaitingProcessSaysWhomItWaitsFor() {
    Simulation simulation = example("open-line");
    try (Run run = simulation.start(options(Engine.PIPELINE))) {
      SpaceTimeRecorder recorder = new SpaceTimeRecorder(simulation.compiled(), run);
      recorder.nextRound();
      Commentary words = new Commentary(recorder.diagram());

      assertThat(words.isWaiting(0)).isFalse();
      assertThat(words.process(1)).startsWith("LP 2 is at 0").contains("waits for LP 1, until");
    }
  }
}
