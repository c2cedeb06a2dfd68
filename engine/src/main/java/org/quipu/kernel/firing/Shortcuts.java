package org.quipu.kernel.firing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.channel.Entrance;
import org.quipu.kernel.timestamp.StampRule;
import org.quipu.kernel.timestamp.Timestamps;
import org.quipu.net.Strategy;

/**
 * Finds the free {@link Depository}s of a net, and the chains in which a token passes through them.
 */
final class Shortcuts {
  /** Keeps the work of finding the shortcuts linear in a net with very long chains. */
  private static final int MOST_LEAPS = 8;

  private Shortcuts() {}

  /** Gives each free depository its chooser. */
  static void findFree(CompiledNet net, Depository[] depositories, Chance chance) {
    boolean[] inhibits = inhibiting(net);
    boolean[] free = new boolean[depositories.length];
    for (Depository depository : depositories) {
      int slot = depository.slot;
      free[slot] =
          depository.isConsumed() && !inhibits[slot] && net.slots().get(slot).capacity() == 0;
      for (Firing consumer : depository.consumers) {
        free[slot] &= needsOnlyOneToken(net, net.modes().get(consumer.mode));
      }
    }
    for (CompiledNet.FlatPlace place : net.places()) {
      if (place.offer() != null && !isOrderless(net, place, free)) {
        place.slots().forEach(slot -> free[slot] = false);
      }
    }
    for (Depository depository : depositories) {
      if (free[depository.slot]) {
        Firing[] rivals = depository.consumers.toArray(new Firing[0]);
        int count = Firing.highestPriority(rivals.clone(), rivals.length, rivals);
        double[] weights = new double[count];
        Firing.weigh(rivals, count, weights);
        depository.chooser =
            chance.choice(depository.slot, List.of(Arrays.copyOf(rivals, count)), weights);
      }
    }
  }

  private static boolean[] inhibiting(CompiledNet net) {
    boolean[] inhibits = new boolean[net.slots().size()];
    for (CompiledNet.FlatMode mode : net.modes()) {
      for (CompiledNet.Tokens inhibitor : mode.inhibitors()) {
        inhibits[inhibitor.slot()] = true;
      }
    }
    return inhibits;
  }

  /**
   * Whether the order of departure can change nothing: every token leaves at once, and no two that
   * differ are ever there together. A queue serves one token in an event.
   */
  private static boolean isOrderless(CompiledNet net, CompiledNet.FlatPlace place, boolean[] free) {
    int marked = 0;
    boolean allFree = true;
    for (int slot : place.slots()) {
      allFree &= free[slot];
      marked += net.slots().get(slot).initial() > 0 ? 1 : 0;
    }
    return allFree
        && (place.isQueueing()
            ? marked <= 1
            : place.slots().size() == 1 && place.offer() == Strategy.FCFS);
  }

  private static boolean needsOnlyOneToken(CompiledNet net, CompiledNet.FlatMode mode) {
    boolean simple =
        mode.delay() == null
            && mode.inhibitors().isEmpty()
            && mode.inputs().size() == 1
            && mode.inputs().get(0).count() == 1;
    for (CompiledNet.Tokens output : mode.outputs()) {
      simple &= net.slots().get(output.slot()).capacity() == 0;
    }
    return simple;
  }

  /** Finds the modes that touch no stamp, and those that only pass their token's stamps on. */
  static void findPlainCarriers(CompiledNet net, Timestamps timestamps, Firing[] firings) {
    for (Firing firing : firings) {
      CompiledNet.FlatMode mode = net.modes().get(firing.mode);
      StampRule from = timestamps.rule(mode.inputs().get(0).slot());
      firing.isStampless = from == null && firing.stampRule == null;
      firing.carriesPlainly =
          firing.stampRule == null
              && (from == null
                  || !(from.actsAt(StampRule.Moment.SERVED) || from.actsAt(StampRule.Moment.EXIT)));
      for (CompiledNet.Tokens output : mode.outputs()) {
        StampRule to = timestamps.rule(output.slot());
        firing.isStampless &= to == null;
        firing.carriesPlainly &=
            to == null
                || (!to.actsAt(StampRule.Moment.ENTRY) && from != null && to.hasColumnsOf(from));
      }
    }
  }

  /**
   * Finds the depositories whose tokens have one immediate mode to go to. With an inhibitor arc at
   * one of its inputs, taking them in another order could change the order of later choices.
   */
  static void findSoleTakers(CompiledNet net, Depository[] depositories) {
    boolean[] inhibits = inhibiting(net);
    for (Depository depository : depositories) {
      if (depository.consumers.size() == 1
          && depository.chooser == null
          && depository.departureOrder == null) {
        Firing taker = depository.consumers.get(0);
        boolean simple = taker.timer == null;
        for (Firing.Move input : taker.inputs) {
          simple &=
              !inhibits[input.depository().slot]
                  && (input.depository() != depository || input.tokens() == 1);
        }
        depository.soleTaker = simple ? taker : null;
      }
    }
  }

  /**
   * Lets a mode pass its one ordinary token straight on to a free depository. Only depositories
   * from which every such chain ends are linked to, which leaves endless loops to the cell's
   * watchdog.
   */
  static void chain(Depository[] depositories, Firing[] firings) {
    int[] openEnds = new int[depositories.length];
    Map<Depository, List<Firing>> feeders = new HashMap<>();
    for (Firing firing : firings) {
      firing.endsInDepositories = firing.deposits.length > 0;
      if (firing.inputs[0].depository().chooser != null
          && firing.deposits.length == 1
          && firing.deposits[0].tokens() == 1
          && firing.deposits[0].depository().chooser != null) {
        openEnds[firing.inputs[0].depository().slot]++;
        List<Firing> list = feeders.get(firing.deposits[0].depository());
        if (list == null) {
          list = new ArrayList<>();
          feeders.put(firing.deposits[0].depository(), list);
        }
        list.add(firing);
      }
    }
    Deque<Depository> ending = new ArrayDeque<>();
    for (Depository depository : depositories) {
      if (openEnds[depository.slot] == 0) {
        ending.add(depository);
      }
    }
    while (!ending.isEmpty()) {
      Depository depository = ending.remove();
      for (Firing feeder : feeders.getOrDefault(depository, List.of())) {
        feeder.onward = depository;
        feeder.onwardChoice = depository.chooser;
        feeder.followedBy = Objects.requireNonNull(depository.chooser).certain();
        feeder.endsInDepositories = false;
        if (--openEnds[feeder.inputs[0].depository().slot] == 0) {
          ending.add(feeder.inputs[0].depository());
        }
      }
    }
  }

  /**
   * Lets served tokens leap over the firings that are certain, and only move them to a free
   * depository.
   */
  static void skipCertainFirings(Depository[] depositories, Entrance[] entrances) {
    for (Depository depository : depositories) {
      Entrance entrance = entrances[depository.slot];
      depository.ahead = depository.chooser;
      for (int leaps = 0;
          entrance != null && depository.ahead != null && leaps < MOST_LEAPS;
          leaps++) {
        Firing firing = depository.ahead.certain();
        if (firing == null
            || !firing.carriesPlainly
            || firing.deliveries != null
            || firing.onwardChoice == null) {
          break;
        }
        if (firing.skippedBy.isEmpty()) {
          firing.skippedBy = new ArrayList<>();
        }
        firing.skippedBy.add(entrance.jobClass());
        depository.ahead = firing.onwardChoice;
      }
      depository.setStepping(false, entrance);
    }
  }

  /** Finds the ways that lead straight to a queue, which depend on where the channels are. */
  static void aim(Depository[] depositories, Firing[] firings) {
    for (Firing firing : firings) {
      Firing last = firing;
      for (int leaps = 0;
          last.carriesPlainly
              && last.deliveries == null
              && last.followedBy != null
              && leaps < MOST_LEAPS;
          leaps++) {
        last = last.followedBy;
      }
      firing.straightTo =
          (last.deliveries == null || last.deposits.length > 0 || !last.carriesPlainly)
              ? null
              : last.deliveries.soleQueue();
    }
    for (Depository depository : depositories) {
      if (depository.chooser != null) {
        depository.chooser.aim();
      }
    }
  }
}
