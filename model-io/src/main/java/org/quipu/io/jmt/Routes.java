package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtDraft.DraftTransition;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.text.Numerals;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;

/**
 * Takes jobs through the stations. A station that takes no time is folded into the transition
 * before it, as long as that keeps the modes few and the chances right.
 */
final class Routes {
  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final boolean limited;
  final Dispatch dispatch;
  final Admission admission;
  final Forks forks;
  private final Set<JmtNode> folded = new HashSet<>();

  Routes(QueueingNetwork network, JmtDraft draft) {
    this.network = network;
    this.draft = draft;
    limited =
        network.stations.values().stream().anyMatch(it -> it.isLimited() || it.region != null);
    dispatch = new Dispatch(network, draft);
    admission = new Admission(network, draft, this);
    forks = new Forks(network, draft, this);
    for (JmtNode station : network.stations.values()) {
      if (canFold(station)) {
        folded.add(station);
      }
    }
  }

  private boolean canFold(JmtNode station) {
    boolean simple =
        station.kind == Kind.FORK
            ? forks.keepsOrder(station) && station.mostParents == null
            : station.onlyRoutes() && !Dispatch.comparesQueues(station);
    return simple
        && (station.senders.size() == 1 || station.targets.size() == 1)
        && !station.isLimited()
        && !station.stalls()
        && !dispatch.isWatched(station)
        && !station.targets.contains(station)
        && station.preload.isEmpty()
        && network.measures.stream().noneMatch(measure -> measure.station().equals(station.name))
        && !isReference(station)
        // A flow is named after the colour in which it begins.
        && (station.kind != Kind.CLASS_SWITCH
            || station.senders.stream().noneMatch(it -> it.kind == Kind.SOURCE || isReference(it)))
        && Stream.concat(station.senders.stream(), station.targets.stream())
            .noneMatch(folded::contains)
        && station.senders.stream()
            .noneMatch(sender -> sender.kind == Kind.FORK || sender.kind == Kind.TRANSITION);
  }

  private boolean isReference(JmtNode station) {
    return network.classes.values().stream().anyMatch(of -> of.reference().equals(station.name));
  }

  /** The transition out of a station; that of a folded station, if all jobs go there. */
  DraftTransition exitOf(JmtNode station) {
    JmtNode next = station.targets.size() == 1 ? station.targets.iterator().next() : station;
    return folded.contains(next) && next.senders.size() == 1
        ? draft.transition(next)
        : draft.transition(
            station,
            station.kind == Kind.SOURCE ? "from " + station.name : "leave " + station.name);
  }

  /** A job that is done at a station goes on. */
  List<ModeDraft> route(ModeDraft move, JmtNode from, Job job) {
    List<Dispatch.Choice> choices = dispatch.choose(move, from, job.customerClass());
    if (choices.isEmpty()) {
      network.warn(
          from,
          "class \"%s\" can come here but has no way on, so it is lost."
              .formatted(job.customerClass().name()));
      return List.of(lose(admission.leave(move, from, null, job), from, job));
    }
    List<ModeDraft> moves = new ArrayList<>();
    for (Dispatch.Choice choice : choices) {
      moves.addAll(admission.send(choice.move(), from, choice.target(), job));
    }
    return moves;
  }

  /** A job gives up its room at a station, and goes on. */
  private List<ModeDraft> depart(ModeDraft move, JmtNode from, Job job) {
    ModeDraft released = admission.release(move, from, job.customerClass(), Quantity.ONE);
    if (!dispatch.comparesItself(from)) {
      return passThrough(released, from, job);
    }
    // Its own queue must be one shorter before the queues are compared.
    return List.of(released.give(pause(from, "done", job, m -> passThrough(m, from, job))));
  }

  private List<ModeDraft> passThrough(ModeDraft move, JmtNode station, Job job) {
    if (station.kind == Kind.FORK) {
      return forks.fork(move, station, job);
    }
    Map<CustomerClass, Quantity> switches = station.switchesOf(job.customerClass());
    Quantity total = Terms.sum(switches.values());
    List<ModeDraft> moves = new ArrayList<>();
    switches.forEach(
        (to, weight) -> {
          ModeDraft chosen = move.withChance(Terms.over(weight, total));
          boolean same = to.equals(job.customerClass());
          moves.addAll(
              route(same ? chosen : chosen.called("as " + to.name()), station, job.as(to)));
        });
    return moves;
  }

  ModeDraft lose(ModeDraft move, JmtNode at, Job job) {
    if (job.parent() != null) {
      network.lacks(at, "it can lose a task whose join would then wait for ever.");
    }
    return move.called("lost at " + at.name).dropped(at, job.customerClass());
  }

  /** A place beside a station that jobs pass in no time. */
  Slot pause(JmtNode station, String what, Job job, Function<ModeDraft, List<ModeDraft>> onward) {
    String name = station.name + " " + what;
    return draft.stop(
        draft.place(station, name),
        draft.color(job),
        () -> draft.transition(station, "leave " + name),
        onward);
  }

  /** Sends several tokens at once. Where each must be let in by itself, they pause first. */
  ModeDraft sendAll(ModeDraft move, JmtNode from, JmtNode to, Job job, Quantity count) {
    List<ModeDraft> ways = admission.send(ModeDraft.named(""), from, to, job);
    ModeDraft only = ways.get(0);
    if (ways.size() > 1 || !only.takes().isEmpty() || !only.inhibitors().isEmpty()) {
      return move.give(
          pause(from, "to " + to.name, job, one -> admission.send(one, from, to, job)), count);
    }
    ModeDraft all = move;
    for (Map.Entry<Slot, Quantity> given : only.gives().entrySet()) {
      all = all.give(given.getKey(), Terms.times(given.getValue(), count));
    }
    return all;
  }

  void reportObstacles(JmtNode at, CustomerClass of) {
    for (String obstacle : at.obstacles.getOrDefault(of, List.of())) {
      network.lacks(at, "class \"" + of.name() + "\" has " + obstacle + ".");
    }
  }

  /** A job has been let into a station. */
  List<ModeDraft> arrive(ModeDraft move, JmtNode at, Job job) {
    reportObstacles(at, job.customerClass());
    if (folded.contains(at)) {
      return passThrough(move, at, job);
    }
    return switch (at.kind) {
      case SINK, PLACE -> {
        if (job.parent() != null) {
          network.lacks(at, "tasks come here that a join waits for. Quipu cannot follow them.");
        }
        yield List.of(move.give(store(at, draft.color(job))));
      }
      case SOURCE, TRANSITION -> {
        network.lacks(at, "jobs are routed into it, which only a place can do to a transition.");
        yield List.of(move.lost());
      }
      case JOIN -> List.of(move.give(forks.arriveAtJoin(at, job)));
      case LOAD_DEPENDENT -> List.of(move.give(servedByLoad(at, job)));
      default -> List.of(move.give(at.stalls() ? lineUp(at, job) : restAfter(move, at, job)));
    };
  }

  /**
   * A sink is emptied where that can leave the net with finitely many states, as the exact methods
   * need. Beside a transition's other outputs it must stay a sink, or flows would see a fork.
   */
  private Slot store(JmtNode at, Color color) {
    boolean emptied =
        at.kind == Kind.SINK
            && limited
            && at.senders.stream()
                .flatMap(sender -> sender.modes.stream())
                .allMatch(mode -> mode.outputs().size() < 2);
    return emptied
        ? draft.stop(
            draft.place(at), color, () -> draft.transition(at, "empty " + at.name), List::of)
        : draft.slot(draft.place(at), color);
  }

  /** A flow counts a cycle only if its job goes somewhere, be it for no time. */
  private Slot restAfter(ModeDraft move, JmtNode at, Job job) {
    boolean emptyCycle =
        job.customerClass().closed()
            && job.customerClass().reference().equals(at.name)
            && move.takes().keySet().stream().anyMatch(slot -> slot.place().id.equals(at.id));
    return emptyCycle
        ? pause(at, "again", job, again -> List.of(again.give(rest(at, job))))
        : rest(at, job);
  }

  /** The slot of a job in the station's own place. */
  Slot rest(JmtNode at, Job job) {
    if (forks.feedsJoinInOrder(at)) {
      return draft.slot(draft.place(at), draft.color(job));
    }
    return draft.stop(
        draft.place(at), draft.color(job), () -> exitOf(at), move -> depart(move, at, job));
  }

  /** A queue's server is free as soon as it is done, so one that can stall is a token as well. */
  private Slot lineUp(JmtNode at, Job job) {
    DraftPlace line = draft.place(at, lineName(at));
    line.departure = Departure.FIFO;
    return draft.stop(
        line,
        draft.color(job),
        () -> draft.transition(at, "start " + at.name),
        move -> List.of(move.take(admission.servers(at)).give(rest(at, job))));
  }

  static String lineName(JmtNode station) {
    return station.name + " waiting";
  }

  /** The jobs share a server whose speed follows their number. */
  private Slot servedByLoad(JmtNode at, Job job) {
    DraftPlace place = draft.place(at);
    Color color = draft.color(job);
    boolean known = place.entries.containsKey(color);
    Slot slot = draft.slot(place, color);
    if (!known) {
      String all = "#(" + place.name + ")";
      String means =
          at.meansByLoad.getOrDefault(job.customerClass(), List.of()).stream()
              .map(Numerals::spell)
              .collect(Collectors.joining(", "));
      String share =
          at.meansByLoad.size() == 1
              ? "1"
              : "#(" + place.name + ", " + color.name() + ") / max(1, " + all + ")";
      Quantity rate = new Quantity("%s / pick(max(1, %s), %s)".formatted(share, all, means));
      DraftTransition server = draft.transition(at, at.name + " serves");
      server.timing = Timing.SINGLE_SERVER;
      Slot served = pause(at, "done", job, move -> route(move, at, job));
      draft.add(
          server,
          ModeDraft.named(color.name()).take(slot).give(served),
          Distribution.exponential(1).withNumber("rate", rate));
    }
    return slot;
  }
}
