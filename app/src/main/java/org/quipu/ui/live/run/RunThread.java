package org.quipu.ui.live.run;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.execution.Run;
import org.quipu.net.Net;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;

/** The thread that owns a run. Its methods are for the window's thread, and return at once. */
final class RunThread {
  private static final long FRAME_MILLIS = 14;
  private static final double LONGEST_FRAME_SECONDS = 0.1;

  /** What the thread does between commands. */
  record Playback(boolean running, Speed speed, double pace, @Nullable Breakpoint breakpoint) {
    Playback paused() {
      return new Playback(false, speed, pace, breakpoint);
    }
  }

  private final BlockingQueue<Consumer<Player>> commands = new LinkedBlockingQueue<>();
  private final UpdateQueue updates;

  /** Set by the window. The run's thread reads them between rounds, also while it steps back. */
  private volatile boolean closed;

  private volatile boolean stopped;

  // Only the run's thread touches these.
  private Playback playback = new Playback(false, Speed.RUN, 1, null);
  private boolean resultsPublished;
  private long lastFrame;

  private RunThread(Runnable wake) {
    updates = new UpdateQueue(wake);
  }

  static RunThread start(Net net, RunPlan plan, Runnable wake) {
    RunThread owner = new RunThread(wake);
    Thread thread = new Thread(() -> owner.execute(net, plan), "quipu-run");
    thread.setDaemon(true);
    thread.start();
    return owner;
  }

  List<RunUpdate> drain() {
    return updates.drain();
  }

  void updatePlayback(Playback next) {
    commands.add(
        player -> {
          playback = next;
          lastFrame = System.nanoTime();
        });
  }

  void step() {
    commands.add(Player::step);
  }

  void fire(int mode) {
    withTokens(player -> player.fire(mode));
  }

  /** {@code Long.MAX_VALUE} means the move before the latest, whichever that is by then. */
  void rewindTo(long number) {
    withTokens(
        player -> {
          player.rewindTo(number, () -> closed || stopped);
          resultsPublished = false;
        });
  }

  void replay(WitnessNet rehearsal) {
    withTokens(player -> player.replay(rehearsal));
  }

  void nextRound() {
    commands.add(
        player -> {
          if (playback.speed() == Speed.RUN) {
            player.nextRoundAtFullSpeed();
          } else {
            player.nextRound();
          }
        });
  }

  void follow(int slot) {
    withTokens(player -> player.follow(slot));
  }

  void explain(int transition, Consumer<Map<Integer, List<String>>> receiver) {
    withTokens(
        player -> {
          Map<Integer, List<String>> lacks = player.lacks(transition);
          updates.publish(new RunUpdate.Answer(() -> receiver.accept(lacks)));
        });
  }

  private void withTokens(Consumer<TokenPlayer> command) {
    commands.add(
        player -> {
          if (player instanceof TokenPlayer tokens) {
            command.accept(tokens);
          }
        });
  }

  void stop() {
    stopped = true;
    commands.add(
        player -> {
          stopped = false;
          finish(player);
        });
  }

  void close() {
    closed = true;
    commands.add(player -> {});
  }

  private void execute(Net net, RunPlan plan) {
    RunOptions options = plan.options();
    OptionalInt reckless = plan.reckless();
    try {
      Simulation simulation = Simulation.of(net);
      Map<Integer, Integer> pins = RunSettings.byIndex(plan.pins(), simulation.compiled());
      Supplier<Run> starter =
          () ->
              reckless.isPresent()
                  ? simulation.startIgnoringHorizon(options, pins, reckless.getAsInt())
                  : simulation.start(options, pins);
      try (Player player =
          plan.tokens()
              ? new TokenPlayer(simulation.compiled(), starter, updates)
              : RunSettings.showsProcesses(options.engine())
                  ? new ProcessPlayer(simulation.compiled(), reckless.isPresent(), starter, updates)
                  : new SlicePlayer(options.slices(), starter, updates)) {
        updates.publish(new RunUpdate.Prepared(simulation.compiled()));
        player.publish();
        while (!closed) {
          iterate(player);
        }
      }
    } catch (ModelException wrong) {
      String element = wrong.problems().stream().findFirst().map(Problem::elementId).orElse("");
      updates.publish(new RunUpdate.Failed(String.valueOf(wrong.getMessage()), element));
    } catch (OutOfMemoryError full) {
      updates.publish(new RunUpdate.Failed("The run needs more memory than Quipu was given.", ""));
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException fault) {
      updates.publish(new RunUpdate.Failed("Quipu has a fault, which ended the run: " + fault, ""));
      throw fault;
    }
  }

  private void iterate(Player player) throws InterruptedException {
    boolean watching = playback.speed() != Speed.RUN;
    Consumer<Player> command =
        playback.running() && !player.isOver()
            ? commands.poll(watching ? FRAME_MILLIS : 0, TimeUnit.MILLISECONDS)
            : commands.take();
    if (command != null) {
      command.accept(player);
      show(player);
    } else if (watching) {
      long now = System.nanoTime();
      double seconds = Math.min(LONGEST_FRAME_SECONDS, (double) (now - lastFrame) / 1e9);
      lastFrame = now;
      player.watch(seconds, playback.pace(), playback.breakpoint());
    } else {
      player.runAtFullSpeed(playback.breakpoint());
    }
    player
        .takeHalt()
        .ifPresent(
            reason -> {
              playback = playback.paused();
              show(player);
              updates.publish(new RunUpdate.Halted(reason));
            });
    if (player.isOver()) {
      finish(player);
    }
  }

  private void show(Player player) {
    if (playback.speed() == Speed.RUN) {
      player.publish();
    } else if (!closed) {
      player.publishDetail();
    }
  }

  private void finish(Player player) {
    playback = playback.paused();
    if (!resultsPublished) {
      resultsPublished = true;
      updates.publish(player.ending());
    }
  }
}
