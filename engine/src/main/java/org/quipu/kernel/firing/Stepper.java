package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.MarkingFunction;
import org.quipu.events.Agenda;
import org.quipu.events.EventSource;
import org.quipu.queueing.Station;

/**
 * Moves a net in one region by single firings and events. Left to its own choices it makes exactly
 * those of a run at full speed.
 */
public final class Stepper {
  /** What a step did. */
  public enum Kind {
    /** A mode took its inputs and gave its outputs; the index is the mode. */
    FIRED,
    /** A consume-at-start mode took its inputs; the index is the mode. */
    STARTED,
    /** A consume-at-start mode gave its outputs; the index is the mode. */
    DELIVERED,
    /** A token moved from a queue to its depository; the index is the slot. */
    SERVED,
    /** A round-robin queue moved on to its next token; the index is the queue. */
    SLICE_ENDED
  }

  /** One step. */
  public record Step(Kind kind, int index, double time) {}

  /** The next event of a queue, or of a timed mode; the other index is {@code NONE}. */
  public record Pending(double time, int queue, int mode) {}

  /** A token in a queue, with the share of its service that it has had. */
  public record Token(int slot, double arrived, boolean inService, double progress) {}

  private final Assembly parts;
  private final CompiledNet net;
  private final Agenda agenda;

  /** Suspends automatic firing until {@link #release}. */
  public Stepper(Assembly parts, Agenda agenda) {
    this.parts = parts;
    this.net = parts.net;
    this.agenda = agenda;
    setStepping(true);
  }

  /** Restores automatic firing. The net must then be settled. */
  public void release() {
    setStepping(false);
  }

  private void setStepping(boolean stepping) {
    for (Cell cell : parts.cells) {
      cell.stepping = stepping;
    }
    for (Depository depository : parts.depositories) {
      depository.setStepping(stepping, parts.entrances[depository.slot]);
    }
  }

  /** Whether nothing more fires in this instant without a further event. */
  public boolean isSettled() {
    return Arrays.stream(parts.cells).allMatch(Cell::isSettled);
  }

  /** The modes that may fire now: the immediate ones if there are any, or else the racing ones. */
  public List<Integer> enabledModes() {
    Stream<Firing> enabled =
        isSettled()
            ? Arrays.stream(parts.firings).filter(mode -> mode.race != null && mode.unmet == 0)
            : Arrays.stream(parts.cells).flatMap(cell -> cell.candidates().stream());
    return enabled.map(firing -> firing.mode).sorted().toList();
  }

  /** Takes the next firing or, in a settled net, the next event. There must be one. */
  public Step step() {
    for (Cell cell : parts.cells) {
      if (!cell.isSettled()) {
        return fireAtOnce(cell.choose());
      }
    }
    EventSource source = agenda.next();
    double time = source.nextTime();
    int queue = Arrays.asList(parts.stations).indexOf(source);
    List<Integer> slots = queue < 0 ? List.of() : net.slotsOfQueue(queue);
    long[] before = slots.stream().mapToLong(this::served).toArray();
    agenda.runOne();
    if (source instanceof Race race) {
      return new Step(Kind.FIRED, race.firing.mode, time);
    }
    if (source instanceof StartedFirings started) {
      return new Step(Kind.DELIVERED, started.firing.mode, time);
    }
    for (int i = 0; i < before.length; i++) {
      if (served(slots.get(i)) > before[i]) {
        return new Step(Kind.SERVED, slots.get(i), time);
      }
    }
    return new Step(Kind.SLICE_ENDED, queue, time);
  }

  /** Fires one of the {@link #enabledModes}. A racing mode's first timer ends at once. */
  public Step fire(int mode, double now) {
    if (!enabledModes().contains(mode)) {
      throw new IllegalArgumentException("Mode " + mode + " is not enabled.");
    }
    agenda.moveTo(now);
    Firing firing = parts.firings[mode];
    if (firing.race == null) {
      return fireAtOnce(firing);
    }
    firing.race.fire(now);
    return new Step(Kind.FIRED, mode, now);
  }

  private Step fireAtOnce(Firing firing) {
    firing.cell.fire(firing, agenda.now());
    return new Step(firing.started == null ? Kind.FIRED : Kind.STARTED, firing.mode, agenda.now());
  }

  /** The next event of each queue and timed mode that has one, in the order in which they run. */
  public List<Pending> pending() {
    List<Integer> ranks = new ArrayList<>();
    for (int rank = 0; rank < parts.sources.size(); rank++) {
      if (parts.sources.get(rank).nextTime() < Double.POSITIVE_INFINITY) {
        ranks.add(rank);
      }
    }
    ranks.sort((one, other) -> parts.sources.get(one).compareWith(parts.sources.get(other)));
    return ranks.stream().map(this::pendingOf).toList();
  }

  private Pending pendingOf(int rank) {
    EventSource source = parts.sources.get(rank);
    if (source instanceof Station) {
      return new Pending(source.nextTime(), rank, CompiledNet.NONE);
    }
    Firing firing = ((TimedMode) source).firing;
    return new Pending(source.nextTime(), CompiledNet.NONE, firing.mode);
  }

  /** The tokens in a queue, those in service first. */
  public List<Token> tokensIn(int queue, double now) {
    List<Integer> slots = net.slotsOfQueue(queue);
    return parts.stations[queue].jobs(now).stream()
        .map(
            job ->
                new Token(
                    slots.get(job.jobClass()), job.arrived(), job.inService(), job.progress()))
        .toList();
  }

  /** Why a mode is not enabled, a sentence for each reason; empty if it is. */
  public List<String> lacks(int mode) {
    CompiledNet.FlatMode flat = net.modes().get(mode);
    List<String> reasons = new ArrayList<>();
    for (CompiledNet.Tokens input : flat.inputs()) {
      long offered = offered(input.slot());
      if (offered < input.count()) {
        boolean hidden = parts.depositories[input.slot()].count() > offered;
        reasons.add(
            "Needs "
                + input.count()
                + " from "
                + net.describe(input.slot())
                + (hidden ? ", which offers " : ", which has ")
                + offered
                + (hidden ? ": its tokens leave one at a time, in turn." : "."));
      }
    }
    MarkingFunction function = flat.function();
    if (function != null && function.formula().at(function.counts(this::offered)) == 0) {
      reasons.add(function.subject() + " is 0 in this marking.");
    }
    for (CompiledNet.Tokens inhibitor : flat.inhibitors()) {
      if (offered(inhibitor.slot()) >= inhibitor.count()) {
        reasons.add(
            "Inhibited while "
                + net.describe(inhibitor.slot())
                + " has "
                + inhibitor.count()
                + " or more.");
      }
    }
    net.effectsOnRoom(flat)
        .forEach(
            (slot, effect) -> {
              if (parts.rooms[slot].value + effect < 0) {
                reasons.add("Needs room for " + -effect + " in " + net.describe(slot) + ".");
              }
            });
    if (reasons.isEmpty() && !enabledModes().contains(mode)) {
      reasons.add("Waits for an immediate transition that comes first.");
    }
    return reasons;
  }

  private long offered(int slot) {
    Depository depository = parts.depositories[slot];
    return depository.departureOrder == null ? depository.count() : depository.available.value;
  }

  private long served(int slot) {
    return parts.entrances[slot].jobClass().population().departures();
  }
}
