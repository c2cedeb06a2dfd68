package org.quipu.kernel.firing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.events.EventSource;
import org.quipu.kernel.timestamp.StampRule;
import org.quipu.queueing.JobClass;
import org.quipu.statistics.DepositoryPopulation;

/** A mode at run time: what it needs, what it does, and how often it has fired. */
final class Firing {
  /** Tokens to take from a depository, or to put there. */
  record Move(Depository depository, int tokens) {}

  /** The net effect on the room in a slot with a capacity. */
  record RoomChange(EnablingCounter room, long by) {}

  /** The modes of one transition share this. */
  static final class Group {
    double weight;
    final long priority;

    /** The weight of the modes that compete in the choice being made. */
    double competing;

    Group(double weight, long priority) {
      this.weight = weight;
      this.priority = priority;
    }
  }

  final int mode;
  final Cell cell;
  final Group group;
  final double weight;

  Move[] inputs = {};
  Move[] deposits = {};
  RoomChange[] roomChanges = {};
  @Nullable Delivery deliveries;

  /** The free depository that is this mode's only ordinary output, with its chooser. */
  @Nullable Depository onward;

  @Nullable AliasChoice onwardChoice;

  /** The mode that is certain to take the token on from there. */
  @Nullable Firing followedBy;

  /** Set if all that this mode and those that follow it do is to put one token into this queue. */
  @Nullable JobClass straightTo;

  /** The queues whose tokens fire this mode on their way to a choice, without counting that. */
  List<JobClass> skippedBy = List.of();

  /** Whether there are ordinary outputs, and no way onward. */
  boolean endsInDepositories;

  /**
   * The source of a timed mode's events, which is one of the next two unless the net is passive.
   */
  @Nullable EventSource timer;

  @Nullable Race race;
  @Nullable StartedFirings started;

  /** The race, or what keeps a weight that depends on the marking. */
  @Nullable MarkingWatcher watcher;

  /** The firings that have begun and not ended, in a mode that consumes at the start. */
  @Nullable DepositoryPopulation underWay;

  /** Set if the mode begins or ends a request that carries a timestamp. */
  @Nullable StampRule stampRule;

  /** Whether no stamp comes in or goes out. */
  boolean isStampless;

  /** Whether the stamps of its one input go on unchanged, or are not wanted any more. */
  boolean carriesPlainly;

  /** How many conditions do not hold. */
  int unmet;

  int positionAmongEnabled;

  /** Completed firings, but for the skipped ones. */
  long count;

  Firing(int mode, Cell cell, Group group, double weight) {
    this.mode = mode;
    this.cell = cell;
    this.group = group;
    this.weight = weight;
  }

  long completed() {
    long completed = count;
    for (int i = 0; i < skippedBy.size(); i++) {
      completed += skippedBy.get(i).wentStraight();
    }
    return completed;
  }

  void conditionChanged(boolean holds) {
    if (holds) {
      if (--unmet == 0 && race == null) {
        cell.enable(this);
      }
    } else if (unmet++ == 0 && race == null) {
      cell.disable(this);
    }
  }

  /** Takes the inputs, and promises the outputs their room. */
  void begin(double now) {
    cell.dropCarried();
    begin(null, now);
  }

  /** Likewise, but for an input whose token has come without being stored. */
  void begin(@Nullable Depository passed, double now) {
    for (Move input : inputs) {
      if (input.depository != passed) {
        input.depository.take(input.tokens, now);
      }
    }
    for (RoomChange change : roomChanges) {
      change.room.change(change.by);
    }
  }

  void complete(double now) {
    send(now);
    deposit(now);
  }

  /** Counts a firing, and gives its tokens to queues. */
  void send(double now) {
    count++;
    if (stampRule != null) {
      stampRule.apply(StampRule.Moment.FIRING, cell.carried, now);
    }
    for (Delivery delivery = deliveries; delivery != null; delivery = delivery.next) {
      delivery.send(now);
    }
  }

  void deposit(double now) {
    for (Move output : deposits) {
      output.depository.put(output.tokens, now);
    }
  }

  /** How many times over the mode is enabled. */
  long degree() {
    long degree = unmet == 0 ? Long.MAX_VALUE : 0;
    for (Move input : inputs) {
      degree = Math.min(degree, input.depository.available.value / input.tokens);
    }
    for (RoomChange change : roomChanges) {
      if (change.by < 0) {
        degree = Math.min(degree, change.room.value / -change.by);
      }
    }
    return degree;
  }

  /** The chance of each of the modes, up to a common factor: transition first, then mode. */
  static void weigh(Firing[] modes, int count, double[] weights) {
    for (int i = 0; i < count; i++) {
      modes[i].group.competing = 0;
    }
    for (int i = 0; i < count; i++) {
      modes[i].group.competing += modes[i].weight;
    }
    for (int i = 0; i < count; i++) {
      Group group = modes[i].group;
      weights[i] = group.weight * (modes[i].weight / group.competing);
    }
  }

  /** Copies the modes of the highest priority into {@code winners}, and counts them. */
  static int highestPriority(Firing[] modes, int count, Firing[] winners) {
    int found = 0;
    long top = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      long priority = modes[i].group.priority;
      if (priority > top) {
        top = priority;
        found = 0;
      }
      if (priority == top) {
        winners[found++] = modes[i];
      }
    }
    return found;
  }
}
