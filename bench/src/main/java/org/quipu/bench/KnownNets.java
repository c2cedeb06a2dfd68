package org.quipu.bench;

import static org.quipu.net.Distribution.exponential;

import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/** Nets with one flow whose mean response time is known from theory. Arrivals have the rate 1. */
final class KnownNets {
  /** A net, and the true mean response time of its flow called "token". */
  record Known(Net net, double truth) {}

  /** A distribution with its first two moments. */
  record Times(Distribution law, double mean, double square) {
    static Times exp(double mean) {
      return new Times(exponential(1 / mean), mean, 2 * mean * mean);
    }

    static Times constant(double time) {
      return new Times(Distribution.deterministic(time), time, time * time);
    }

    static Times erlang(int phases, double mean) {
      return new Times(
          Distribution.erlang(phases, phases / mean), mean, mean * mean * (1 + 1.0 / phases));
    }

    static Times pareto(double shape, double mean) {
      double scale = mean * (shape - 1) / shape;
      return new Times(
          Distribution.pareto(shape, scale),
          mean,
          shape > 2 ? scale * scale * shape / (shape - 2) : Double.POSITIVE_INFINITY);
    }

    static Times logNormal(double sigma, double mean) {
      return new Times(
          Distribution.logNormal(Math.log(mean) - sigma * sigma / 2, sigma),
          mean,
          mean * mean * Math.exp(sigma * sigma));
    }

    /** Exponential, but with a small chance of a much longer mean. */
    static Times mixed(double mean, double chance, double longMean) {
      return new Times(
          Distribution.hyperexponential(1 - chance, 1 / mean, 1 / longMean),
          (1 - chance) * mean + chance * longMean,
          2 * ((1 - chance) * mean * mean + chance * longMean * longMean));
    }
  }

  private KnownNets() {}

  private static NetBuilder arrivals() {
    return new NetBuilder().queueingPlace("In", Strategy.IS, 1).service(exponential(1)).tokens(1);
  }

  /** The mean wait, by Pollaczek and Khinchine. */
  private static double wait(double load, double square) {
    return square / (2 * (1 - load));
  }

  /** So many queues in a row. More than one must be exponential, or not FCFS. */
  static Known line(Strategy strategy, Times times, int queues, int backlog) {
    NetBuilder net = arrivals();
    for (int i = 0; i < queues; i++) {
      net.queueingPlace("Q" + i, strategy, 1).service(times.law());
    }
    if (backlog > 0) {
      net.place("Backlog").tokens(backlog).transition("load").from("Backlog").to("Q0");
    }
    net.transition("arrive").from("In").to("In").to("Q0");
    for (int i = 0; i < queues; i++) {
      net.transition("t" + i).from("Q" + i);
      if (i + 1 < queues) {
        net.to("Q" + (i + 1));
      }
    }
    double each =
        switch (strategy) {
          case IS -> times.mean();
          case PS -> times.mean() / (1 - times.mean());
          default -> times.mean() + wait(times.mean(), times.square());
        };
    return new Known(
        net.build(),
        times.mean() >= 1 && strategy != Strategy.IS ? Double.POSITIVE_INFINITY : queues * each);
  }

  static Known queue(Strategy strategy, Times times) {
    return line(strategy, times, 1, 0);
  }

  /** A pool around a delay. More than one token needs exponential times, for Erlang's formula. */
  static Known pool(int size, Times times) {
    Net net =
        arrivals()
            .place("Wait")
            .place("Pool")
            .tokens(size)
            .queueingPlace("Work", Strategy.IS, 1)
            .service(times.law())
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Wait")
            .transition("take")
            .from("Wait")
            .from("Pool")
            .to("Work")
            .transition("give")
            .from("Work")
            .to("Pool")
            .build();
    double blocked = 1;
    for (int n = 1; n <= size; n++) {
      blocked = times.mean() * blocked / (n + times.mean() * blocked);
    }
    double waits = blocked / (1 - times.mean() / size * (1 - blocked));
    return new Known(
        net,
        times.mean() >= size
            ? Double.POSITIVE_INFINITY
            : times.mean()
                + (size == 1
                    ? wait(times.mean(), times.square())
                    : waits * times.mean() / (size - times.mean())));
  }

  /**
   * A server of rate 2 that fails, whether busy or not. It is stopped by an input or an inhibitor.
   */
  static Known breakdowns(double upTime, double downTime, boolean byInhibitor) {
    NetBuilder net =
        arrivals()
            .place("Wait")
            .place("Up")
            .tokens(1)
            .place("Down")
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Wait")
            .transition("fail", Timing.SINGLE_SERVER)
            .delay(exponential(1 / upTime))
            .from("Up")
            .to("Down")
            .transition("repair", Timing.SINGLE_SERVER)
            .delay(exponential(1 / downTime))
            .from("Down")
            .to("Up")
            .transition("serve", Timing.SINGLE_SERVER)
            .delay(exponential(2))
            .from("Wait");
    double switching = 1 / upTime + 1 / downTime;
    return new Known(
        (byInhibitor ? net.inhibitedBy("Down", 1) : net.from("Up").to("Up")).build(),
        (1 + 2 / upTime / (switching * switching)) / (2 * upTime / (upTime + downTime) - 1));
  }

  /**
   * A second class, from a source of its own or from a choice at the first, joins a queue of load
   * 0.5.
   */
  static Known rareClass(Strategy strategy, double rate, Times times, boolean ownSource) {
    NetBuilder net =
        arrivals()
            .queueingPlace("Q", strategy, 1)
            .color("token")
            .service(exponential(2))
            .color("rare")
            .service(times.law());
    if (ownSource) {
      net.queueingPlace("Timer", Strategy.IS, 1).service(exponential(rate)).tokens(1);
    }
    String from = ownSource ? "Timer" : "In";
    double common = ownSource ? 1 : 1 - rate;
    double load = common * 0.5 + rate * times.mean();
    net.transition("arrive")
        .weight(common)
        .from("In")
        .to("In")
        .to("Q", "token", 1)
        .transition("seldom")
        .weight(rate)
        .from(from)
        .to(from)
        .to("Q", "rare", 1)
        .transition("leave")
        .from("Q", "token", 1)
        .transition("end")
        .from("Q", "rare", 1);
    return new Known(
        net.build(),
        strategy == Strategy.PS
            ? 0.5 / (1 - load)
            : 0.5 + wait(load, common * 0.5 + rate * times.square()));
  }

  /**
   * Single jobs at a queue of rate 2, and now and then a whole batch, by the formula for M^X/M/1.
   */
  static Known batches(double chance, int size) {
    double jobs = 1 - chance + chance * size;
    double pairs = 1 - chance + chance * size * (size + 1.0) / 2;
    return new Known(
        arrivals()
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(exponential(2))
            .transition("arrive")
            .weight(1 - chance)
            .from("In")
            .to("In")
            .to("Q")
            .transition("batch")
            .weight(chance)
            .from("In")
            .to("In")
            .to("Q", size)
            .transition("leave")
            .from("Q")
            .build(),
        pairs / jobs / (2 - jobs));
  }

  /** After a queue of load 0.5, a few requests take a detour. */
  static Known detour(double chance, double delay) {
    return new Known(
        arrivals()
            .queueingPlace("Q", Strategy.FCFS, 1)
            .service(exponential(2))
            .queueingPlace("Detour", Strategy.IS, 1)
            .service(exponential(1 / delay))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Q")
            .transition("leave")
            .weight(1 - chance)
            .from("Q")
            .transition("retry")
            .weight(chance)
            .from("Q")
            .to("Detour")
            .transition("end")
            .from("Detour")
            .build(),
        1 + chance * delay);
  }

  /** Users at a processor-sharing CPU, by mean value analysis, which holds for any times. */
  static Known closed(int users, double thinking, Times times) {
    double response = 0;
    double queued = 0;
    for (int n = 1; n <= users; n++) {
      response = times.mean() * (1 + queued);
      queued = n * response / (response + thinking);
    }
    return new Known(
        new NetBuilder()
            .queueingPlace("Users", Strategy.IS, 1)
            .service(exponential(1 / thinking))
            .tokens(users)
            .queueingPlace("CPU", Strategy.PS, 1)
            .service(times.law())
            .transition("ask")
            .from("Users")
            .to("CPU")
            .transition("answer")
            .from("CPU")
            .to("Users")
            .build(),
        response);
  }

  /** Two exponential branches and a join, by Nelson and Tantawi. */
  static Known forkAndJoin(double load) {
    return new Known(
        arrivals()
            .queueingPlace("A", Strategy.FCFS, 1)
            .service(exponential(1 / load))
            .queueingPlace("B", Strategy.FCFS, 1)
            .service(exponential(1 / load))
            .transition("fork")
            .from("In")
            .to("In")
            .to("A")
            .to("B")
            .transition("join")
            .from("A")
            .from("B")
            .build(),
        (12 - load) / 8 * load / (1 - load));
  }

  /** A short constant time, long after the start. */
  static Known instant(double time) {
    return new Known(
        new NetBuilder()
            .queueingPlace("In", Strategy.IS, 1)
            .service(exponential(1e-6))
            .tokens(1)
            .queueingPlace("Q", Strategy.IS, 1)
            .service(Distribution.deterministic(time))
            .transition("arrive")
            .from("In")
            .to("In")
            .to("Q")
            .transition("leave")
            .from("Q")
            .build(),
        time);
  }
}
