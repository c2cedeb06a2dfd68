package org.quipu.spacetime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Message;
import org.quipu.execution.RoundTrace.Progress;
import org.quipu.kernel.firing.Stepper;

/**
 * The latest rounds of a run, of which the last may be shown only in part.
 *
 * @param rounds oldest first, all with the same processes
 * @param unshown the events of the last round that are still to come, in the order of showing
 * @param share how much of the last round is shown, from 0 to 1
 * @param underWay what shown events have sent, and no shown event has taken
 */
public record SpaceTime(
    CompiledNet net,
    List<RoundTrace> rounds,
    List<Event> unshown,
    double share,
    List<Message> underWay) {

  /** A change in the tokens of a slot. */
  public record Change(int slot, boolean inQueue, long tokens) {}

  public boolean isEmpty() {
    return rounds.isEmpty();
  }

  /** There must be one. */
  public RoundTrace latest() {
    return rounds.get(rounds.size() - 1);
  }

  public int processes() {
    return isEmpty() ? 0 : latest().processes().size();
  }

  /** Whether the processes are the places and modes of the Transition Firing Protocol. */
  public boolean isProtocol() {
    return !isEmpty() && isProtocol(latest());
  }

  static boolean isProtocol(RoundTrace round) {
    return round.processes().get(round.processes().size() - 1).mode() != CompiledNet.NONE;
  }

  public boolean isAtBarrier() {
    return share >= 1;
  }

  /** Such as {@code LP 2}, or under the protocol the name of the place or mode. */
  public String name(int process) {
    RoundTrace.LogicalProcess own = latest().processes().get(process);
    if (!isProtocol()) {
      return "LP " + (process + 1);
    }
    return own.mode() != CompiledNet.NONE
        ? net.modeName(own.mode())
        : own.places().stream()
            .map(place -> net.places().get(place).name())
            .collect(Collectors.joining(", "));
  }

  public Progress progress(int process) {
    return latest().progress().get(process);
  }

  /** In a round, all processes move at once, each over its own stretch of model time. */
  public double clock(int process) {
    Progress own = progress(process);
    if (isAtBarrier()) {
      return own.to();
    }
    double acted =
        shownOf(latest())
            .filter(event -> event.process() == process)
            .mapToDouble(Event::time)
            .max()
            .orElse(own.from());
    return isProtocol() ? acted : Math.max(acted, own.from() + share * (own.to() - own.from()));
  }

  /** The events that have been shown, round by round. */
  public Stream<Event> events() {
    return rounds.stream().flatMap(this::shownOf);
  }

  Stream<Event> shownOf(RoundTrace round) {
    if (round.number() != latest().number() || unshown.isEmpty()) {
      return round.events().stream();
    }
    Set<Event> hidden = new HashSet<>(unshown);
    return round.events().stream().filter(event -> !hidden.contains(event));
  }

  /** The token that has arrived in its receiver's past, once it is shown. */
  public Optional<Message> straggler() {
    return isEmpty() || !isAtBarrier()
        ? Optional.empty()
        : Optional.ofNullable(latest().straggler());
  }

  /** What the run's snapshot has that is not shown yet. Subtract it to get the shown marking. */
  public List<Change> unshownChanges() {
    return unshown.stream().flatMap(event -> changes(event).stream()).toList();
  }

  /** What an event does to the marking. Tokens that it sends away are in no place. */
  public List<Change> changes(Event event) {
    List<Change> changes = new ArrayList<>();
    for (RoundTrace.Step step : event.steps()) {
      Stepper.Kind kind = step.kind();
      if (kind == Stepper.Kind.SERVED) {
        changes.add(new Change(step.index(), true, -step.times()));
        changes.add(new Change(step.index(), false, step.times()));
      }
      if (kind == Stepper.Kind.FIRED || kind == Stepper.Kind.STARTED) {
        for (CompiledNet.Tokens input : net.modes().get(step.index()).inputs()) {
          changes.add(new Change(input.slot(), false, -step.times() * input.count()));
        }
      }
      if (kind == Stepper.Kind.FIRED || kind == Stepper.Kind.DELIVERED) {
        for (CompiledNet.Tokens output : net.modes().get(step.index()).outputs()) {
          boolean queued = net.placeOf(output.slot()).isQueueing();
          changes.add(new Change(output.slot(), queued, step.times() * output.count()));
        }
      }
    }
    event.sent().stream()
        .filter(message -> message.kind() == null)
        .forEach(tokens -> changes.add(new Change(tokens.slot(), true, -tokens.count())));
    CompiledNet.Tokens arrived = event.arrived();
    if (arrived != null) {
      changes.add(new Change(arrived.slot(), true, arrived.count()));
    }
    return changes;
  }

  /** The tokens that an event takes in, unless they were sent before the oldest round. */
  public Optional<Message> takenBy(Event arrival) {
    return events()
        .flatMap(event -> event.sent().stream())
        .filter(message -> takes(arrival, message))
        .findFirst();
  }

  /** Whether an event is the one in which its process takes a message, or a later one. */
  public static boolean takes(Event event, Message message) {
    if (event.process() != message.to()) {
      return false;
    }
    CompiledNet.Tokens arrived = event.arrived();
    if (message.kind() == null) {
      return arrived != null
          && arrived.slot() == message.slot()
          && arrived.count() == message.count()
          && event.time() == message.time()
          && event.tick() == message.tick();
    }
    return event.time() > message.time()
        || (event.time() == message.time() && event.tick() >= message.tick());
  }

  /** The ids of the places and transitions in which an event took place. */
  public Set<String> nodesOf(Event event) {
    Set<String> ids = new LinkedHashSet<>();
    for (RoundTrace.Step step : event.steps()) {
      switch (step.kind()) {
        case SERVED -> ids.add(net.placeOf(step.index()).id());
        case SLICE_ENDED ->
            net.queues()
                .get(step.index())
                .places()
                .forEach(at -> ids.add(net.places().get(at).id()));
        default -> ids.add(net.transitionOf(step.index()).id());
      }
    }
    CompiledNet.Tokens arrived = event.arrived();
    if (arrived != null) {
      ids.add(net.placeOf(arrived.slot()).id());
    } else if (isProtocol()) {
      RoundTrace.LogicalProcess own = latest().processes().get(event.process());
      own.places().forEach(place -> ids.add(net.places().get(place).id()));
      own.transitions().forEach(transition -> ids.add(net.transitions().get(transition).id()));
    }
    return ids;
  }
}
