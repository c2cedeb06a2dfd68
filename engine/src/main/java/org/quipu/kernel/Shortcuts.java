package org.quipu.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quipu.compile.CompiledNet;

/** Finds the free {@link Depot}s of a net, and the chains in which a token passes through them. */
final class Shortcuts {
  /** Keeps the work of finding the shortcuts linear in a net with very long chains. */
  private static final int MOST_LEAPS = 8;

  private Shortcuts() {}

  /** Gives each free depot its chooser. */
  static void findFree(CompiledNet net, Depot[] depots, Probes probes, Streams streams) {
    boolean[] inhibits = new boolean[depots.length];
    for (CompiledNet.FlatMode mode : net.modes()) {
      for (CompiledNet.Tokens inhibitor : mode.inhibitors()) {
        inhibits[inhibitor.slot()] = true;
      }
    }
    for (Depot depot : depots) {
      boolean free =
          depot.isConsumed()
              && !inhibits[depot.slot]
              && net.placeOf(depot.slot).offer() == null
              && isPlain(net, probes, depot.slot);
      for (Firing consumer : depot.consumers) {
        free &= needsOnlyOneToken(net, probes, net.modes().get(consumer.mode));
      }
      if (free) {
        Firing[] rivals = depot.consumers.toArray(new Firing[0]);
        int count = Firing.highestPriority(rivals.clone(), rivals.length, rivals);
        double[] weights = new double[count];
        Firing.weigh(rivals, count, weights);
        depot.chooser =
            new Chooser(
                List.of(Arrays.copyOf(rivals, count)),
                weights,
                streams.open(net.slots().get(depot.slot).id(), Streams.Use.ROUTE));
      }
    }
  }

  private static boolean needsOnlyOneToken(
      CompiledNet net, Probes probes, CompiledNet.FlatMode mode) {
    boolean simple =
        mode.delay() == null
            && mode.inhibitors().isEmpty()
            && mode.inputs().size() == 1
            && mode.inputs().get(0).count() == 1;
    for (CompiledNet.Tokens output : mode.outputs()) {
      simple &= isPlain(net, probes, output.slot());
    }
    return simple;
  }

  private static boolean isPlain(CompiledNet net, Probes probes, int slot) {
    return net.slots().get(slot).capacity() == 0 && probes.rules[slot] == null;
  }

  /**
   * Lets a mode pass its one ordinary token straight on to a free depot. Only depots from which
   * every such chain ends are linked to, which leaves endless loops to the cell's watchdog.
   */
  static void chain(Depot[] depots, Firing[] firings) {
    int[] openEnds = new int[depots.length];
    Map<Depot, List<Firing>> feeders = new HashMap<>();
    for (Firing firing : firings) {
      firing.endsInDepots = firing.deposits.length > 0;
      if (firing.inputs[0].depot().chooser != null
          && firing.deposits.length == 1
          && firing.deposits[0].tokens() == 1
          && firing.deposits[0].depot().chooser != null) {
        openEnds[firing.inputs[0].depot().slot]++;
        List<Firing> list = feeders.get(firing.deposits[0].depot());
        if (list == null) {
          list = new ArrayList<>();
          feeders.put(firing.deposits[0].depot(), list);
        }
        list.add(firing);
      }
    }
    Deque<Depot> ending = new ArrayDeque<>();
    for (Depot depot : depots) {
      if (openEnds[depot.slot] == 0) {
        ending.add(depot);
      }
    }
    while (!ending.isEmpty()) {
      Depot depot = ending.remove();
      for (Firing feeder : feeders.getOrDefault(depot, List.of())) {
        feeder.onward = depot;
        feeder.onwardChoice = depot.chooser;
        feeder.followedBy = Objects.requireNonNull(depot.chooser).certain();
        feeder.endsInDepots = false;
        if (--openEnds[feeder.inputs[0].depot().slot] == 0) {
          ending.add(feeder.inputs[0].depot());
        }
      }
    }
  }

  /**
   * Lets served tokens leap over the firings that are certain, and only move them to a free depot.
   */
  static void skipCertainFirings(Depot[] depots, Entrance[] entrances) {
    for (Depot depot : depots) {
      Entrance entrance = entrances[depot.slot];
      depot.ahead = depot.chooser;
      for (int leaps = 0; entrance != null && depot.ahead != null && leaps < MOST_LEAPS; leaps++) {
        Firing firing = depot.ahead.certain();
        if (firing == null || firing.deliveries != null || firing.onwardChoice == null) {
          break;
        }
        if (firing.skippedBy.isEmpty()) {
          firing.skippedBy = new ArrayList<>();
        }
        firing.skippedBy.add(entrance.jobClass());
        depot.ahead = firing.onwardChoice;
      }
      depot.setStepping(false, entrance);
    }
  }

  /** Finds the ways that lead straight to a queue, which depend on where the channels are. */
  static void aim(Depot[] depots, Firing[] firings) {
    for (Firing firing : firings) {
      Firing last = firing;
      for (int leaps = 0;
          last.deliveries == null && last.followedBy != null && leaps < MOST_LEAPS;
          leaps++) {
        last = last.followedBy;
      }
      firing.straightTo =
          last.deliveries == null || last.deposits.length > 0 ? null : last.deliveries.soleQueue();
    }
    for (Depot depot : depots) {
      if (depot.chooser != null) {
        depot.chooser.aim();
      }
    }
  }
}
