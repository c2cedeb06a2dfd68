package org.quipu.ui.live.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.states.Rehearsal;
import org.quipu.net.Net;
import org.quipu.simulation.Run;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;

/** The thread that owns a run. Its methods are for the window's thread, and return at once. */
final class Driver {
  private static final long FRAME_MILLIS = 14;
  private static final double LONGEST_FRAME_SECONDS = 0.1;

  /** What the driver does between commands. */
  record Course(boolean running, Speed speed, double pace, @Nullable Breakpoint breakpoint) {
    Course paused() {
      return new Course(false, speed, pace, breakpoint);
    }
  }

  private final BlockingQueue<Consumer<Player>> commands = new LinkedBlockingQueue<>();
  private final Feed feed;

  /** Set by the window. The driver reads them between rounds, also while it steps back. */
  private volatile boolean closed;

  private volatile boolean stopped;

  // Only the driver's thread touches these.
  private Course course = new Course(false, Speed.RUN, 1, null);
  private boolean resultsPublished;
  private long lastFrame;

  private Driver(Runnable wake) {
    feed = new Feed(wake);
  }

  static Driver start(Net net, RunOptions options, Map<String, Integer> pins, Runnable wake) {
    Driver driver = new Driver(wake);
    Thread thread = new Thread(() -> driver.drive(net, options, pins), "quipu-run");
    thread.setDaemon(true);
    thread.start();
    return driver;
  }

  List<Report> drain() {
    return feed.drain();
  }

  void steer(Course next) {
    commands.add(
        player -> {
          course = next;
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

  void replay(Rehearsal rehearsal) {
    withTokens(player -> player.replay(rehearsal));
  }

  void nextRound() {
    commands.add(Player::nextRound);
  }

  void follow(int slot) {
    withTokens(player -> player.follow(slot));
  }

  void explain(int transition, Consumer<Map<Integer, List<String>>> receiver) {
    withTokens(
        player -> {
          Map<Integer, List<String>> lacks = player.lacks(transition);
          feed.publish(new Report.Answer(() -> receiver.accept(lacks)));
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

  private void drive(Net net, RunOptions options, Map<String, Integer> pinsById) {
    try {
      Simulation simulation = Simulation.of(net);
      Map<Integer, Integer> pins = RunSettings.byIndex(pinsById, simulation.compiled());
      Supplier<Run> starter = () -> simulation.start(options, pins);
      try (Player player =
          RunSettings.showsRounds(options.engine())
              ? new RoundPlayer(options, starter, feed)
              : new TokenPlayer(simulation.compiled(), starter, feed)) {
        feed.publish(new Report.Prepared(simulation.compiled()));
        player.publish();
        while (!closed) {
          turn(player);
        }
      }
    } catch (ModelException wrong) {
      String element = wrong.problems().stream().findFirst().map(Problem::elementId).orElse("");
      feed.publish(new Report.Failed(String.valueOf(wrong.getMessage()), element));
    } catch (OutOfMemoryError full) {
      feed.publish(new Report.Failed("The run needs more memory than Quipu was given.", ""));
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException fault) {
      feed.publish(new Report.Failed("Quipu has a fault, which ended the run: " + fault, ""));
      throw fault;
    }
  }

  private void turn(Player player) throws InterruptedException {
    boolean watching = course.speed() != Speed.RUN;
    Consumer<Player> command =
        course.running() && !player.isOver()
            ? commands.poll(watching ? FRAME_MILLIS : 0, TimeUnit.MILLISECONDS)
            : commands.take();
    if (command != null) {
      command.accept(player);
      show(player);
    } else if (watching) {
      long now = System.nanoTime();
      double seconds = Math.min(LONGEST_FRAME_SECONDS, (double) (now - lastFrame) / 1e9);
      lastFrame = now;
      player.watch(seconds, course.pace(), course.breakpoint());
    } else {
      player.rush(course.breakpoint());
    }
    player
        .takeHalt()
        .ifPresent(
            reason -> {
              course = course.paused();
              show(player);
              feed.publish(new Report.Halted(reason));
            });
    if (player.isOver()) {
      finish(player);
    }
  }

  private void show(Player player) {
    if (course.speed() == Speed.RUN) {
      player.publish();
    } else if (!closed) {
      player.publishCloseUp();
    }
  }

  private void finish(Player player) {
    course = course.paused();
    if (!resultsPublished) {
      resultsPublished = true;
      player.publishResults();
    }
  }
}
