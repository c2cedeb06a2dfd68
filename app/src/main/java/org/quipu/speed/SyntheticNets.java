package org.quipu.speed;

import static org.quipu.net.Distribution.exponential;

import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;

/** Generated nets. In the open ones, about one token arrives in each unit of time. */
public final class SyntheticNets {
  private SyntheticNets() {}

  private static NetBuilder source() {
    return new NetBuilder()
        .queueingPlace("source", Strategy.FCFS, 1)
        .service(exponential(1))
        .tokens(1);
  }

  /** One queue called "queue", with one server. */
  public static Net singleQueue(Distribution service) {
    NetBuilder net = source().queueingPlace("queue", Strategy.FCFS, 1).service(service);
    net.transition("arrive").from("source").to("source").to("queue");
    return net.transition("leave").from("queue").build();
  }

  /** The shape of the parallel papers: each arrival is copied into every lane of queues. */
  public static Net lanes(int lanes, int depth) {
    return lanes(lanes, depth, Strategy.FCFS);
  }

  /** Likewise, with another strategy. */
  public static Net lanes(int lanes, int depth, Strategy strategy) {
    NetBuilder net = source();
    for (int queue = 0; queue < lanes * depth; queue++) {
      net.queueingPlace("q" + queue, strategy, 1).service(exponential(2));
    }
    net.transition("distribute").from("source").to("source");
    for (int lane = 0; lane < lanes; lane++) {
      net.to("q" + lane * depth);
    }
    for (int queue = 0; queue < lanes * depth; queue++) {
      net.transition("t" + queue).from("q" + queue);
      if ((queue + 1) % depth != 0) {
        net.to("q" + (queue + 1));
      }
    }
    return net.build();
  }

  /** Tiers of two processor-sharing servers each, with a random choice between them. */
  public static Net tiers(int tiers) {
    NetBuilder net = source();
    for (int server = 0; server < 2 * tiers; server++) {
      net.queueingPlace("s" + server, Strategy.PS, 2).service(exponential(0.4));
    }
    net.transition("arrive").mode("left").from("source").to("source").to("s0");
    net.mode("right").from("source").to("source").to("s1");
    for (int server = 0; server < 2 * tiers; server++) {
      net.transition("t" + server);
      for (int side = 0; side < 2; side++) {
        net.mode("to " + side).from("s" + server);
        if (server / 2 + 1 < tiers) {
          net.to("s" + (server / 2 * 2 + 2 + side));
        }
      }
    }
    return net.build();
  }

  /** A closed ring of queues called q0, q1 and so on, with a mean service time of 1. */
  public static Net ring(int queues, Strategy strategy, int tokensEach) {
    NetBuilder net = new NetBuilder();
    for (int queue = 0; queue < queues; queue++) {
      net.queueingPlace("q" + queue, strategy, 1).service(exponential(1)).tokens(tokensEach);
    }
    for (int queue = 0; queue < queues; queue++) {
      net.transition("t" + queue).from("q" + queue).to("q" + (queue + 1) % queues);
    }
    return net.build();
  }
}
