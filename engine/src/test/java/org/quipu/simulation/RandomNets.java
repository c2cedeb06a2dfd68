package org.quipu.simulation;

import java.util.List;
import java.util.SplittableRandom;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Probe;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/**
 * Nets with every feature of the formalism, from a seed. Each stage has one token going out for one
 * coming in, unless forks are allowed. Times are often whole numbers or zero, so events coincide.
 */
final class RandomNets {
  private static final List<String> COLORS = List.of("a", "b");

  private final SplittableRandom random;
  private final NetBuilder net = new NetBuilder();
  private final int stages;
  private final boolean closed;
  private final boolean large;
  private final boolean[] queueing;

  /** Whether a stage is sure to take time, so that a loop through it cannot stop the clock. */
  private final boolean[] slow;

  private RandomNets(long seed, boolean closed, boolean large) {
    this.random = new SplittableRandom(seed);
    this.closed = closed;
    this.large = large;
    stages = (large ? 400 : 3) + random.nextInt(random.nextInt(4) == 0 ? 45 : 9);
    queueing = new boolean[stages];
    slow = new boolean[stages];
  }

  /** Fed by generators, with forks, sinks and short cycles. It splits into at least two parts. */
  static Net open(long seed) {
    return new RandomNets(seed, false, false).build();
  }

  /** The places called P0, P1 and so on hold 6 tokens between them, at all times. */
  static Net closed(long seed) {
    return new RandomNets(seed, true, false).build();
  }

  /** One cycle of some hundreds of stages, with tokens all along it. */
  static Net circuit(long seed) {
    return new RandomNets(seed, true, true).build();
  }

  private Net build() {
    for (int stage = 0; stage < stages; stage++) {
      addPlace(stage);
    }
    net.place("Pool").tokens(1);
    int generators = closed ? 0 : 1 + random.nextInt(2);
    for (int i = 0; i < generators; i++) {
      Distribution gap =
          random.nextBoolean() ? Distribution.deterministic(6) : Distribution.exponential(0.15);
      net.queueingPlace("G" + i, Strategy.IS, 1).service(gap).tokens(1);
    }
    for (int i = 0; i < generators; i++) {
      net.transition("g" + i).from("G" + i).to("G" + i).to("P0", COLORS.get(i), 1);
    }
    for (int stage = 0; stage < stages; stage++) {
      addTransition(stage, true);
      if (random.nextInt(3) == 0) {
        addTransition(stage, false);
      }
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      net.probe(
          "probe" + i, "P" + random.nextInt(stages), trigger(), "P" + (stages - 1), trigger());
    }
    return net.build();
  }

  private Probe.Trigger trigger() {
    return random.nextBoolean() ? Probe.Trigger.ENTRY : Probe.Trigger.EXIT;
  }

  private void addPlace(int stage) {
    String name = "P" + stage;
    queueing[stage] = stage == 0 || random.nextInt(5) > 0;
    if (!queueing[stage] && random.nextInt(3) == 0) {
      net.immediateQueueingPlace(name, random.nextBoolean() ? Strategy.LCFS : Strategy.PRIO);
    } else if (!queueing[stage]) {
      net.place(name).departure(Departure.values()[random.nextInt(3)]);
    } else if (stage > 1 && queueing[stage - 1] && random.nextInt(10) == 0) {
      net.queueingPlace(name, "P" + (stage - 1));
    } else {
      Strategy strategy = Strategy.values()[random.nextInt(Strategy.values().length)];
      net.queueingPlace(name, strategy, 1 + random.nextInt(3)).quantum(0.5);
      net.departure(random.nextInt(6) == 0 ? Departure.FIFO : Departure.NORMAL);
    }
    slow[stage] = queueing[stage] && (random.nextInt(3) == 0 || (closed && stage == 0));
    for (String color : COLORS) {
      net.color(color).priority(random.nextInt(2));
      if (queueing[stage]) {
        net.service(slow[stage] ? Distribution.exponential(2) : time());
      }
      if (stage == 0) {
        net.tokens(3);
      } else if (random.nextInt(12) == 0) {
        net.capacity(closed ? 6 : 4);
      } else if (large) {
        net.tokens(random.nextInt(2));
      }
    }
  }

  private Distribution time() {
    return switch (random.nextInt(6)) {
      case 0 -> Distribution.deterministic(0);
      case 1 -> Distribution.deterministic(1);
      case 2 -> Distribution.deterministic(0.5);
      case 3 -> Distribution.exponential(random.nextBoolean() ? 1e17 : 1);
      case 4 -> Distribution.normal(0.3, 1);
      default -> Distribution.exponential(2);
    };
  }

  private void addTransition(int stage, boolean forward) {
    Timing timing = random.nextInt(5) > 0 ? Timing.IMMEDIATE : Timing.values()[random.nextInt(4)];
    if (closed && timing == Timing.CONSUME_AT_START) {
      timing = Timing.INFINITE_SERVER;
    }
    boolean back = !forward && stage > 1 && random.nextBoolean();
    int next = back ? stage - random.nextInt(2) : stage + 1 + random.nextInt(3);
    if (large && forward) {
      // A stage that is leapt over would be no part of the cycle.
      next = stage + 1;
    }
    if (!forward && (timing != Timing.IMMEDIATE || (back && !slow[next]))) {
      timing = Timing.SINGLE_SERVER;
    }
    net.transition((forward ? "t" : "u") + stage, timing).weight(forward ? 3 : 1);
    net.priority(forward && random.nextInt(8) == 0 ? 1 : 0);
    boolean pooled = timing == Timing.IMMEDIATE && stage >= stages - 2 && random.nextBoolean();
    for (String color : COLORS) {
      net.mode(color).weight(1 + random.nextInt(3)).from("P" + stage, color, 1);
      if (timing != Timing.IMMEDIATE) {
        net.delay(forward ? time() : Distribution.exponential(1));
      }
      if (pooled) {
        net.from("Pool").to("Pool");
      }
      if (!forward && random.nextInt(3) == 0) {
        net.inhibitedBy("P" + stage, color, 2);
      }
      addOutputs(next, forward);
    }
  }

  private void addOutputs(int next, boolean forward) {
    if (next < stages || closed) {
      net.to("P" + (next < stages ? next : 0), COLORS.get(random.nextInt(2)), 1);
    }
    if (!closed && forward && next + 1 < stages && random.nextInt(12) == 0) {
      net.to("P" + (next + 1), "a", 1 + random.nextInt(2));
    }
  }
}
