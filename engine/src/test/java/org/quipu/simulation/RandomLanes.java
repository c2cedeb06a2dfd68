package org.quipu.simulation;

import java.util.SplittableRandom;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;

/**
 * Open nets that are mostly single servers with one colour, from a seed. They fork, merge, choose,
 * pass through other places and are overloaded here and there, and their events often coincide.
 */
final class RandomLanes {
  private final SplittableRandom random;
  private final NetBuilder net = new NetBuilder();
  private final int queues;

  private RandomLanes(long seed) {
    random = new SplittableRandom(seed);
    queues = 1 + random.nextInt(10);
  }

  static Net of(long seed) {
    return new RandomLanes(seed).build();
  }

  private Net build() {
    net.place("Sink");
    for (int queue = 0; queue < queues; queue++) {
      net.queueingPlace("Q" + queue, random.nextInt(8) == 0 ? Strategy.PS : Strategy.FCFS, 1);
      net.service(time()).tokens(random.nextInt(5) == 0 ? 4 : 0);
      net.place("After" + queue);
    }
    for (int source = random.nextInt(5) == 0 ? 2 : 1; source > 0; source--) {
      addSource("G" + source);
    }
    for (int queue = 0; queue < queues; queue++) {
      addRoute(queue);
    }
    if (random.nextInt(4) == 0) {
      net.probe("probe", "Q" + (queues - 1), "Q" + (queues - 1));
    }
    return net.build();
  }

  private void addSource(String name) {
    Distribution gap =
        switch (random.nextInt(3)) {
          case 0 -> Distribution.deterministic(2);
          case 1 -> Distribution.normal(1, 3);
          default -> Distribution.exponential(0.5);
        };
    net.queueingPlace(name, Strategy.FCFS, 1).service(gap).tokens(random.nextInt(4) == 0 ? 3 : 1);
    net.transition("from " + name).from(name).to(name);
    addOutputs(0);
  }

  private Distribution time() {
    return switch (random.nextInt(9)) {
      case 0 -> Distribution.deterministic(0);
      case 1 -> Distribution.deterministic(2);
      case 2 -> Distribution.deterministic(1);
      case 3 -> Distribution.exponential(1e13);
      case 4 -> Distribution.normal(0.3, 1);
      case 5 -> Distribution.exponential(0.5);
      default -> Distribution.exponential(2);
    };
  }

  private void addRoute(int queue) {
    String from = "Q" + queue;
    if (random.nextInt(4) == 0) {
      net.transition("pass " + queue).from(from).to("After" + queue);
      from = "After" + queue;
    }
    net.transition("t" + queue);
    for (int mode = random.nextInt(5) == 0 ? 2 : 1; mode > 0; mode--) {
      net.mode("m" + mode).from(from, random.nextInt(10) == 0 ? 2 : 1);
      addOutputs(random.nextInt(20) == 0 && mode == 2 ? queue : queue + 1);
    }
  }

  private void addOutputs(int next) {
    if (next < queues) {
      net.to("Q" + next, random.nextInt(10) == 0 ? 2 : 1);
    } else if (random.nextBoolean()) {
      net.to("Sink");
    }
    if (next + 1 < queues && random.nextInt(4) == 0) {
      net.to("Q" + random.nextInt(next + 1, queues));
    }
  }
}
