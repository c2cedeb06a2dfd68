package org.quipu.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.sampling.Weights;

/** The three models of Kiesling, "Approximate Time-Parallel Simulation" (2005), in any size. */
public final class CaseStudies {
  private static final String EMPTY = "empty";
  private static final String GAP = "gap";

  /** Ends a page's requests, without using up its list. */
  private static final double NEVER = 1e9;

  private CaseStudies() {}

  /** Chapter 7: one FCFS server. */
  public static Net singleServer(Distribution betweenArrivals, Distribution service) {
    return new NetBuilder()
        .queueingPlace("Arrivals", Strategy.IS, 1)
        .service(betweenArrivals)
        .tokens(1)
        .queueingPlace("Server", Strategy.FCFS, 1)
        .service(service)
        .transition("arrive")
        .from("Arrivals")
        .to("Arrivals")
        .to("Server")
        .transition("leave")
        .from("Server")
        .build();
  }

  /** Requests for pages whose popularity falls with their number, by Zipf's law. */
  public static int[] trace(int pages, int requests, long seed) {
    Random random = new Random(seed);
    double[] weights = IntStream.range(0, pages).mapToDouble(page -> 1.0 / (page + 1)).toArray();
    UniformRandomProvider numbers = random::nextLong;
    return IntStream.range(0, requests).map(i -> Weights.draw(weights, pages, numbers)).toArray();
  }

  /**
   * Chapter 8: an LRU stack. Request i of the trace comes at time i + 1. It leaves a gap where its
   * page was, or at the bottom. The pages above move down, and its page goes on top.
   */
  public static Net cache(int[] trace, int pages, int lines) {
    List<String> names = IntStream.range(0, pages).mapToObj(page -> "page " + page).toList();
    List<String> contents = Stream.concat(names.stream(), Stream.of(EMPTY)).toList();
    NetBuilder net = new NetBuilder().place("Trace");
    names.forEach(page -> net.color(page).tokens(1));
    for (String place : List.of("Request", "Fetched")) {
      names.forEach(net.place(place)::color);
    }
    net.place("Make room");
    for (int line = 1; line <= lines; line++) {
      names.forEach(net.place("Line " + line)::color);
      net.color(EMPTY).tokens(1).color(GAP);
    }
    net.transition("request", Timing.SINGLE_SERVER);
    for (int page = 0; page < pages; page++) {
      String name = names.get(page);
      net.mode(name).delay(timesBetween(trace, page)).from("Trace", name, 1);
      net.to("Trace", name, 1).to("Request", name, 1);
    }
    net.transition("hit").priority(1);
    for (int line = 1; line <= lines; line++) {
      for (String page : names) {
        net.mode(page + " in " + line).from("Request", page, 1).from("Line " + line, page, 1);
        net.to("Line " + line, GAP, 1).to("Fetched", page, 1);
      }
    }
    net.transition("miss");
    names.forEach(
        page -> net.mode(page).from("Request", page, 1).to("Fetched", page, 1).to("Make room"));
    String bottom = "Line " + lines;
    net.transition("evict");
    contents.forEach(
        old -> net.mode(old).from("Make room").from(bottom, old, 1).to(bottom, GAP, 1));
    for (int line = 1; line < lines; line++) {
      String upper = "Line " + line;
      String lower = "Line " + (line + 1);
      net.transition("age " + line);
      for (String content : contents) {
        net.mode(content).from(upper, content, 1).from(lower, GAP, 1);
        net.to(upper, GAP, 1).to(lower, content, 1);
      }
    }
    net.transition("put on top");
    names.forEach(
        page ->
            net.mode(page).from("Fetched", page, 1).from("Line 1", GAP, 1).to("Line 1", page, 1));
    return net.build();
  }

  private static Distribution timesBetween(int[] trace, int page) {
    int[] times =
        IntStream.rangeClosed(0, trace.length)
            .filter(time -> time == 0 || trace[time - 1] == page)
            .toArray();
    double[] gaps = new double[times.length];
    Arrays.setAll(gaps, i -> i + 1 < times.length ? times[i + 1] - times[i] : NEVER);
    return new Distribution(Family.REPLAY, Map.of(), Map.of("values", DataSeries.of(gaps)));
  }

  /**
   * Chapter 9: one lane of the Nagel-Schreckenberg automaton, whose cars dawdle every other step.
   * In each step all cars plan, then all move, and then a waiting car enters at full speed if the
   * first cell is free.
   *
   * @param arrivals cars a step, in a Poisson stream
   */
  public static Net road(int cells, int topSpeed, double arrivals) {
    NetBuilder net = new NetBuilder();
    net.queueingPlace("Arrivals", Strategy.IS, 1)
        .service(Distribution.exponential(arrivals))
        .tokens(1);
    net.place("Waiting").place("Clock").tokens(1).place("Step");
    net.place("Between steps").tokens(1).place("Planning").place("Entering").place("Occupied");
    IntStream.range(0, cells).forEach(cell -> net.color(cell(cell)));
    for (String place : List.of("Road", "Planned", "Moving")) {
      net.place(place);
      IntStream.range(0, cells * (topSpeed + 1))
          .forEach(i -> net.color(car(i / (topSpeed + 1), i % (topSpeed + 1))));
    }
    net.transition("arrive").from("Arrivals").to("Arrivals").to("Waiting");
    net.transition("tick", Timing.SINGLE_SERVER).delay(Distribution.deterministic(1));
    net.from("Clock").to("Clock").to("Step");
    net.transition("begin").from("Step").from("Between steps").to("Planning");
    net.transition("plan").priority(5);
    for (int cell = 0; cell < cells; cell++) {
      for (int speed = 0; speed <= topSpeed; speed++) {
        addPlans(net, cells, cell, speed, Math.min(speed + 1, topSpeed));
      }
    }
    addMotion(net, cells, topSpeed);
    net.transition("all planned").priority(3).from("Planning").to("Between steps").to("Entering");
    net.transition("enter").priority(1).from("Entering").from("Waiting");
    net.inhibitedBy("Occupied", cell(0), 1)
        .to("Occupied", cell(0), 1)
        .to("Road", car(0, topSpeed), 1);
    return net.transition("nobody enters").from("Entering").build();
  }

  /** Rules 1 and 2: the speed that a car wants, or else the free cells before the next car. */
  private static void addPlans(NetBuilder net, int cells, int cell, int speed, int wanted) {
    for (int planned = 0; planned <= wanted; planned++) {
      int next = cell + planned + 1;
      if (planned == wanted || next < cells) {
        net.mode(car(cell, speed) + " to " + planned).inhibitedBy("Between steps", 1);
        net.from("Road", car(cell, speed), 1).to("Planned", car(cell, planned), 1);
        for (int free = cell + 1; free < Math.min(next, cells); free++) {
          net.inhibitedBy("Occupied", cell(free), 1);
        }
        if (planned < wanted) {
          net.from("Occupied", cell(next), 1).to("Occupied", cell(next), 1);
        }
      }
    }
  }

  /** Rules 3 and 4. */
  private static void addMotion(NetBuilder net, int cells, int topSpeed) {
    net.transition("dawdle or not").priority(4);
    for (int i = 0; i < cells * (topSpeed + 1); i++) {
      int cell = i / (topSpeed + 1);
      int speed = i % (topSpeed + 1);
      for (int kept = Math.max(0, speed - 1); kept <= speed; kept++) {
        net.mode(car(cell, speed) + " to " + kept).from("Planned", car(cell, speed), 1);
        net.to("Moving", car(cell, kept), 1);
      }
    }
    net.transition("move").priority(2);
    for (int i = 0; i < cells * (topSpeed + 1); i++) {
      int cell = i / (topSpeed + 1);
      int speed = i % (topSpeed + 1);
      net.mode(car(cell, speed))
          .from("Moving", car(cell, speed), 1)
          .from("Occupied", cell(cell), 1);
      if (cell + speed < cells) {
        net.to("Road", car(cell + speed, speed), 1).to("Occupied", cell(cell + speed), 1);
      }
    }
  }

  private static String cell(int cell) {
    return "cell " + cell;
  }

  private static String car(int cell, int speed) {
    return cell(cell) + " at " + speed;
  }
}
