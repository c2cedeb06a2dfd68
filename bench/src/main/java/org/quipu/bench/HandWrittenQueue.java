package org.quipu.bench;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.quipu.net.Distribution;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.Simulation;
import org.quipu.simulation.WarmUp;
import org.quipu.speed.SyntheticNets;
import org.quipu.speed.Timed;
import org.quipu.statistics.QueuePopulation;
import org.quipu.statistics.ResidenceTimes;

/** An M/M/1 net against a loop written for that one queue, which keeps the same statistics. */
public final class HandWrittenQueue {
  private static final double LOAD = 0.8;
  private static final double LENGTH = 1e7;
  private static final int TURNS = 7;
  private static final int RING = 1 << 12;

  private HandWrittenQueue() {}

  public static void main(String[] arguments) {
    Simulation simulation =
        Simulation.of(SyntheticNets.singleQueue(Distribution.exponential(1 / LOAD)));
    RunOptions options = Timed.options(LENGTH).withWarmUp(WarmUp.of(0)).withThreads(1);
    double[] net = new double[TURNS];
    double[] loop = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      net[turn] = 1e9 / Timed.run(simulation, options).eventsPerSecond();
      loop[turn] = nanosPerEventByHand(turn);
    }
    Table.header("Net, ns per event", "Loop, ns per event", "Ratio");
    Table.row(Median.of(net), Median.of(loop), Median.of(net) / Median.of(loop));
  }

  /** Like the net, it measures the source as well as the queue. */
  private static double nanosPerEventByHand(long seed) {
    long start = System.nanoTime();
    ZigguratSampler.Exponential random =
        ZigguratSampler.Exponential.of(new XoRoShiRo128PlusPlus(seed, 1));
    QueuePopulation queue = new QueuePopulation(1, null);
    ResidenceTimes stays = new ResidenceTimes();
    ResidenceTimes gaps = new ResidenceTimes();
    double[] arrived = new double[RING];
    double lastArrival = 0;
    double arrival = random.sample();
    double departure = Double.POSITIVE_INFINITY;
    int head = 0;
    int tail = 0;
    while (arrival < LENGTH) {
      if (arrival < departure) {
        queue.enter(arrival);
        gaps.add(arrival - lastArrival, arrival);
        departure = head == tail ? arrival + LOAD * random.sample() : departure;
        arrived[tail++ & (RING - 1)] = arrival;
        lastArrival = arrival;
        arrival += random.sample();
      } else {
        double came = arrived[head++ & (RING - 1)];
        queue.leave(came, departure);
        stays.add(departure - came, departure);
        departure = head == tail ? Double.POSITIVE_INFINITY : departure + LOAD * random.sample();
      }
    }
    double expected = LOAD / (1 - LOAD);
    if (Math.abs(stays.mean() - expected)
            + Math.abs(queue.tokenTime(LENGTH) / LENGTH - expected)
            + Math.abs(gaps.mean() - 1)
        > 0.3) {
      throw new IllegalStateException("The loop is not an M/M/1 queue: " + stays.mean());
    }
    return (double) (System.nanoTime() - start) / (head + tail);
  }
}
