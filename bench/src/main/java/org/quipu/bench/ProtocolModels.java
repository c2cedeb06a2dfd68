package org.quipu.bench;

import static org.quipu.net.Distribution.deterministic;
import static org.quipu.net.Distribution.exponential;

import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Timing;

/**
 * Our versions of the six nets in section 6.2 of Thomas and Zahorjan, after their descriptions. The
 * times are ours. Their deposit branching is a place with one immediate transition for each branch.
 */
final class ProtocolModels {
  private static final int MEMORIES = 4;

  private ProtocolModels() {}

  private static NetBuilder timed(NetBuilder net, String name, Distribution delay) {
    return net.transition(name, Timing.CONSUME_AT_START).delay(delay);
  }

  static Net pipe(int stages) {
    NetBuilder net = new NetBuilder().place("Source").tokens(1).place("Stage 1");
    timed(net, "issue", deterministic(1)).from("Source").to("Source").to("Stage 1");
    for (int stage = 1; stage < stages; stage++) {
      net.place("Stage " + (stage + 1));
      timed(net, "phase " + stage, deterministic(1))
          .from("Stage " + stage)
          .to("Stage " + (stage + 1));
    }
    return timed(net, "retire", deterministic(1)).from("Stage " + stages).build();
  }

  static Net multiprocessor(int processors) {
    NetBuilder net = new NetBuilder().place("Busy").tokens(processors).place("Bus").tokens(1);
    net.place("Requests").place("Sent").place("Replies");
    timed(net, "request", exponential(0.1)).from("Busy").to("Requests");
    timed(net, "send", exponential(2)).from("Requests").from("Bus").to("Sent").to("Bus");
    timed(net, "reply", exponential(2)).from("Replies").from("Bus").to("Busy").to("Bus");
    for (int memory = 0; memory < MEMORIES; memory++) {
      branchToServer(net, "Sent", "memory " + memory, 0.5, "Replies");
    }
    return net.build();
  }

  static Net centralServer(int disks) {
    NetBuilder net = new NetBuilder().place("Ready").tokens(2L * disks).place("CPU").tokens(1);
    net.place("Computed");
    timed(net, "compute", exponential(disks)).from("Ready").from("CPU").to("CPU").to("Computed");
    for (int disk = 0; disk < disks; disk++) {
      branchToServer(net, "Computed", "disk " + disk, 1, "Ready");
    }
    return net.build();
  }

  private static void branchToServer(
      NetBuilder net, String from, String server, double rate, String to) {
    String line = "At " + server;
    String idle = "Idle " + server;
    net.place(line).place(idle).tokens(1).transition("pick " + server).from(from).to(line);
    timed(net, server, exponential(rate)).from(line).from(idle).to(idle).to(to);
  }

  static Net channel(int window) {
    NetBuilder net = new NetBuilder().place("Frames").tokens(3L * window).place("Line").tokens(1);
    net.place("Window").tokens(window).place("Sent").place("Received").place("Acknowledged");
    timed(net, "send", exponential(1))
        .from("Frames")
        .from("Line")
        .from("Window")
        .to("Line")
        .to("Sent");
    timed(net, "travel", exponential(0.5)).from("Sent").to("Received");
    timed(net, "acknowledge", exponential(0.5)).from("Received").to("Window").to("Acknowledged");
    return timed(net, "message", exponential(1)).from("Acknowledged", 3).to("Frames", 3).build();
  }

  static Net allAtOnce(int granules) {
    return database(granules, true);
  }

  static Net oneAtATime(int granules) {
    return database(granules, false);
  }

  /** A transaction starts at any granule, and needs the next one too with a chance of a half. */
  private static Net database(int granules, boolean atOnce) {
    NetBuilder net = new NetBuilder().place("Clients").tokens(4L * granules).place("Arrived");
    timed(net, "arrive", exponential(0.25)).from("Clients").to("Arrived");
    for (int granule = 1; granule <= granules; granule++) {
      net.place("Lock " + granule).tokens(1);
    }
    for (int first = 1; first <= granules; first++) {
      for (int last = first; last <= granules; last++) {
        double chance = Math.pow(0.5, last - first + (last < granules ? 1 : 0));
        addTransaction(net, first, last, chance, atOnce);
      }
    }
    return net.build();
  }

  private static void addTransaction(
      NetBuilder net, int first, int last, double chance, boolean atOnce) {
    String range = first + " to " + last;
    String waiting = "Wants " + range;
    net.place(waiting).transition("needs " + range).weight(chance).from("Arrived").to(waiting);
    int lock = first;
    for (; !atOnce && lock < last; lock++) {
      String holding = "Holds " + lock + " of " + range;
      net.place(holding).transition("take " + lock + " of " + range);
      net.from(waiting).from("Lock " + lock).to(holding);
      waiting = holding;
    }
    timed(net, "use " + range, exponential(1)).from(waiting).to("Clients");
    for (; lock <= last; lock++) {
      net.from("Lock " + lock);
    }
    for (lock = first; lock <= last; lock++) {
      net.to("Lock " + lock);
    }
  }
}
