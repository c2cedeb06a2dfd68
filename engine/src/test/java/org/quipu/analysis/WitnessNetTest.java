package org.quipu.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.states.Step;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.execution.Run;
import org.quipu.execution.TokenGame;
import org.quipu.net.Net;
import org.quipu.net.Strategy;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;

class WitnessNetTest {
  @Test
  void theTokenGameCanFollowThePathToEveryMarkingOfRandomNets() {
    SplittableRandom random = new SplittableRandom(5);
    int services = 0;
    for (int played = 0; played < 25; ) {
      Net net =
          RandomNets.ring(random, Strategy.values()[random.nextInt(Strategy.values().length)]);
      CompiledNet compiled = NetCompiler.compile(net);
      StateSpace.Picture picture =
          StateSpace.of(compiled, Budget.standard().withMaxStates(200)).picture();
      if (picture == null
          || compiled.places().stream().anyMatch(place -> place.offer() == Strategy.RANDOM)) {
        continue;
      }
      played++;
      for (StateSpace.Marking marking : picture.markings()) {
        services += play(WitnessNet.of(net, compiled, marking.path()), marking.deadlock());
      }
    }
    assertThat(services).isGreaterThan(500);
  }

  private static int play(WitnessNet rehearsal, boolean endsInDeadlock) {
    int services = 0;
    try (Run run =
        Simulation.of(rehearsal.net())
            .start(RunOptions.DEFAULT.withSeed(1).withEngine(Engine.SEQUENTIAL))) {
      TokenGame game = run.game();
      for (Step step : rehearsal.steps()) {
        if (step.kind() == Step.Kind.FIRING) {
          assertThat(game.fire(step.index())).isPresent();
        } else {
          assertThat(game.step().orElseThrow().index()).isEqualTo(step.index());
          services++;
        }
      }
      assertThat(game.nextTime() == Double.POSITIVE_INFINITY).isEqualTo(endsInDeadlock);
    }
    return services;
  }
}
