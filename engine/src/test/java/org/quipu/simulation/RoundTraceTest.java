package org.quipu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quipu.simulation.OneSeedOneResultTest.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Message;
import org.quipu.execution.RoundTrace.Progress;
import org.quipu.execution.Run;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.results.ProtocolCosts;
import org.quipu.results.Results;
import org.quipu.validation.ModelException;

/** Traces are checked against the counters of the run, and against the run that has none. */
class RoundTraceTest {
  private static Net randomNet(long seed) {
    return switch (Math.floorMod(seed, 3)) {
      case 0 -> RandomNets.closed(seed);
      default -> RandomNets.open(seed);
    };
  }

  private static RunOptions options(long seed, Engine engine) {
    return Queues.options(40).withSeed(seed).withEngine(engine).withThreads(3);
  }

  @Property(tries = 24, seed = "21", shrinking = ShrinkingMode.OFF)
  void tracingOnAndOffChangesNoNumber(@ForAll long seed, @ForAll("engines") Engine engine) {
    Simulation simulation = Simulation.of(randomNet(seed));
    RunOptions options = options(seed, engine);
    Assume.that(simulation.obstacle(options).isEmpty());
    SplittableRandom random = new SplittableRandom(seed);
    Supplier<Results> traced =
        () -> {
          try (Run run = simulation.start(options)) {
            run.setRoundEvents(30);
            run.setTracing(true);
            for (int round = 0; round < 150 && run.advance(); round++) {
              run.takeTrace();
              run.setTracing(random.nextInt(30) > 0);
            }
            run.setTracing(false);
            run.setRoundEvents(0);
            run.finish();
            return run.results();
          }
        };

    assertThat(outcome(traced)).isEqualTo(outcome(() -> simulation.run(options)));
  }

  @Provide
  Arbitrary<Engine> engines() {
    return Arbitraries.of(Engine.SEQUENTIAL, Engine.PIPELINE, Engine.WINDOW, Engine.TFP);
  }

  @Property(tries = 32, seed = "22", shrinking = ShrinkingMode.OFF)
  void theEventsAreThoseOfTheRunAndNoTokenLandsInThePast(
      @ForAll long seed, @ForAll("engines") Engine engine) {
    Simulation simulation = Simulation.of(randomNet(seed));
    RunOptions options = options(seed, engine);
    Assume.that(simulation.obstacle(options).isEmpty());
    List<RoundTrace> rounds = new ArrayList<>();
    try (Run run = simulation.start(options)) {
      run.setTracing(true);
      boolean more = true;
      while (more && rounds.size() < 100) {
        more = run.advance();
        rounds.addAll(run.takeTrace());
      }
      Assume.that(rounds.stream().allMatch(round -> round.omitted() == 0));
      List<Event> events = rounds.stream().flatMap(round -> round.events().stream()).toList();
      if (engine == Engine.TFP) {
        ProtocolCosts costs = run.protocol().orElseThrow().costs();
        assertThat((long) events.size()).isEqualTo(costs.actions());
        assertThat(events.stream().mapToLong(event -> event.sent().size()).sum())
            .isEqualTo(costs.messages());
      } else {
        List<RoundSnapshot.ProcessState> processes = run.snapshot().processes();
        for (int lp = 0; lp < processes.size(); lp++) {
          int own = lp;
          assertThat(events.stream().filter(e -> e.process() == own && e.arrived() == null).count())
              .isEqualTo(processes.get(lp).events());
        }
      }
    } catch (ModelException endless) {
      Assume.that(false);
    }
    assertCausal(rounds, engine != Engine.TFP);
  }

  private static void assertCausal(List<RoundTrace> rounds, boolean horizonsHoldInTheirRound) {
    double[] safeUpTo = new double[rounds.get(0).processes().size()];
    for (RoundTrace round : rounds) {
      for (int lp = 0; lp < safeUpTo.length && horizonsHoldInTheirRound; lp++) {
        assertThat(round.progress().get(lp).to())
            .isLessThanOrEqualTo(round.progress().get(lp).horizon());
        safeUpTo[lp] = Math.max(safeUpTo[lp], round.progress().get(lp).horizon());
      }
      for (Event event : round.events()) {
        Progress own = round.progress().get(event.process());
        assertThat(event.time()).isBetween(own.from(), own.to());
        for (Message message : event.sent()) {
          // A mode that lacks tokens in one place ignores what the others offer meanwhile.
          assertThat(message.time())
              .isGreaterThanOrEqualTo(round.progress().get(message.to()).to())
              .isGreaterThanOrEqualTo(
                  message.kind() == ProtocolMessage.Kind.ACTIVATE ? 0 : safeUpTo[message.to()]);
        }
      }
      for (int lp = 0; lp < safeUpTo.length; lp++) {
        safeUpTo[lp] = Math.max(safeUpTo[lp], round.progress().get(lp).horizon());
      }
    }
  }

  private static Net tandem() {
    NetBuilder net = new NetBuilder();
    for (int i = 0; i < 3; i++) {
      net.queueingPlace("P" + i, Strategy.FCFS, 1).service(Distribution.exponential(1)).tokens(4);
    }
    for (int i = 0; i < 3; i++) {
      net.transition("t" + i).from("P" + i).to("P" + (i + 1) % 3);
    }
    return net.build();
  }

  @Test
  void aProcessThatIgnoresItsHorizonStopsAtAStragglerWithoutResults() {
    RunOptions options = Queues.options(1e4).withThreads(3);
    try (Run run = Simulation.of(tandem()).startIgnoringHorizon(options, Map.of(), 1)) {
      run.finish();
      List<RoundTrace> rounds = run.takeTrace();

      Message late = Objects.requireNonNull(rounds.get(rounds.size() - 1).straggler());
      assertThat(late.to()).isEqualTo(1);
      assertThat(rounds.stream().flatMap(round -> round.events().stream()))
          .anyMatch(event -> event.process() == 1 && event.time() > late.time());
      assertThat(rounds.subList(0, rounds.size() - 1)).allMatch(round -> round.straggler() == null);
      assertThat(run.advance()).isFalse();
      assertThatThrownBy(run::results).hasMessageContaining("no results");
    }
  }

  @Test
  void aProcessThatDoesNotExistHasNoHorizonToIgnore() {
    RunOptions options = Queues.options(10).withThreads(3);

    assertThatThrownBy(() -> Simulation.of(tandem()).startIgnoringHorizon(options, Map.of(), 7))
        .hasMessageContaining("No token comes to LP 8");
  }
}
