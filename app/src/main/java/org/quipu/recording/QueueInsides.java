package org.quipu.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.quipu.animation.StepDetail;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace.LogicalProcess;
import org.quipu.execution.Run;
import org.quipu.execution.TokenGame;
import org.quipu.kernel.firing.Stepper.Pending;
import org.quipu.kernel.firing.Stepper.Token;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Simulation;

/**
 * Who is in service and in line in each queue, as of its own process's clock. A trace does not say,
 * but splitting changes no number, so a sequential run for each process does.
 */
final class QueueInsides implements AutoCloseable {
  private static final int MOST_PROCESSES = 16;
  private static final int MOST_STEPS = 400_000;
  private static final int TOKENS_SHOWN = 40;

  /** Rings grow in steps, so that a film can use each of them many times. */
  private static final int RING_STEPS = 48;

  private final CompiledNet net;
  private final List<LogicalProcess> processes;
  private final List<Run> runs = new ArrayList<>();
  private final List<List<Token>> tokens;
  private final int[] readAtStep;
  private int steps;

  /** The protocol draws other numbers, so its queues are shown without their insides. */
  QueueInsides(Simulation simulation, Tape tape) {
    net = simulation.compiled();
    tokens = new ArrayList<>(Collections.nCopies(net.queues().size(), List.of()));
    readAtStep = new int[net.queues().size()];
    processes =
        tape.shots().isEmpty() || tape.isProtocol() || tape.processes() > MOST_PROCESSES
            ? List.of()
            : tape.shots().get(0).diagram().latest().processes();
    processes.forEach(
        any -> runs.add(simulation.start(tape.options().withEngine(Engine.SEQUENTIAL))));
  }

  /** For clocks that never go back. Empty if it is not known, or would take too long to find. */
  Optional<StepDetail> at(IntToDoubleFunction clocks) {
    List<Pending> started = new ArrayList<>();
    for (int process = 0; process < processes.size() && steps < MOST_STEPS; process++) {
      LogicalProcess own = processes.get(process);
      TokenGame game = runs.get(process).game();
      moveTo(game, clocks.applyAsDouble(process));
      own.places().stream()
          .mapToInt(place -> net.places().get(place).queue())
          .filter(queue -> queue != CompiledNet.NONE)
          .distinct()
          .forEach(queue -> read(game, queue));
      game.pending().stream()
          .filter(next -> next.mode() != CompiledNet.NONE)
          .filter(next -> own.transitions().contains(net.modes().get(next.mode()).transition()))
          .forEach(started::add);
    }
    return Optional.of(new StepDetail(0, 0, 0, List.of(), started, List.copyOf(tokens), null))
        .filter(any -> !processes.isEmpty() && steps < MOST_STEPS);
  }

  /** Listing a crowded queue is slow, so that waits for the next step. */
  private void read(TokenGame game, int queue) {
    if (tokens.get(queue).size() < TOKENS_SHOWN || readAtStep[queue] != steps) {
      tokens.set(queue, shown(game.tokensIn(queue)));
      readAtStep[queue] = steps;
    }
  }

  private static List<Token> shown(List<Token> tokens) {
    return tokens.stream()
        .limit(TOKENS_SHOWN)
        .map(
            one ->
                new Token(
                    one.slot(),
                    one.arrived(),
                    one.inService(),
                    Math.rint(RING_STEPS * one.progress()) / RING_STEPS))
        .toList();
  }

  private void moveTo(TokenGame game, double time) {
    while (steps < MOST_STEPS && game.nextTime() <= time && game.step().isPresent()) {
      steps++;
    }
    game.waitUntil(time);
  }

  @Override
  public void close() {
    runs.forEach(Run::close);
  }
}
