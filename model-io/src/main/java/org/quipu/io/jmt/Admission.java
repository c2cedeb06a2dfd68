package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtDraft.DraftTransition;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.io.jmt.JmtNode.WhenFull;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Quantity;

/**
 * Lets jobs into regions and finite stations. Free room is a place of tokens, since JMT's limits
 * cover all classes together. A job that finds none is lost, or waits at an entrance.
 */
final class Admission {
  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Routes routes;
  private final Set<JmtNode> chains = new LinkedHashSet<>();

  Admission(QueueingNetwork network, JmtDraft draft, Routes routes) {
    this.network = network;
    this.draft = draft;
    this.routes = routes;
  }

  /** Whether anything keeps count of the jobs in a station. */
  boolean isCounted(JmtNode station) {
    return station.isLimited()
        || station.stalls()
        || routes.dispatch.isWatched(station)
        || (station.region != null && !station.region.limits.isEmpty());
  }

  /** The idle servers of a station that can stall. */
  Slot servers(JmtNode station) {
    return draft.counter(
        station, station.name + " idle", Role.CONTROL, draft.marker("server"), station.servers);
  }

  private Map<Slot, Integer> roomIn(JmtNode station, CustomerClass of) {
    Map<Slot, Integer> room = new LinkedHashMap<>();
    String name = station.name + " room";
    Quantity own = station.classCapacities.get(of);
    if (station.isLimited() && station.capacity != null) {
      room.put(
          draft.counter(station, name, Role.CONTROL, draft.marker("room"), station.capacity), 1);
    }
    if (own != null) {
      Color color = draft.marker("room for " + of.name());
      room.put(draft.counter(station, name, Role.CONTROL, color, own), 1);
    }
    return room;
  }

  private Map<Slot, Integer> roomIn(@Nullable CapacityRegion region, CustomerClass of) {
    Map<Slot, Integer> room = new LinkedHashMap<>();
    if (region != null) {
      for (CapacityRegion.Limit limit : region.limits) {
        int amount = limit.amounts().getOrDefault(of, 0);
        if (amount > 0) {
          Color color = draft.marker(limit.name());
          JmtNode first = region.stations.get(0);
          room.put(draft.counter(first, region.name, Role.POOL, color, limit.most()), amount);
        }
      }
    }
    return room;
  }

  /** Jobs give up their room in a station. */
  ModeDraft release(ModeDraft move, JmtNode station, CustomerClass of, Quantity count) {
    ModeDraft released = routes.dispatch.left(move, station, count);
    for (Slot room : roomIn(station, of).keySet()) {
      released = released.give(room, count);
    }
    return released;
  }

  /** Frees what a job holds at its sender, unless it still needs it where it is going. */
  ModeDraft leave(ModeDraft move, JmtNode from, @Nullable JmtNode to, Job job) {
    ModeDraft left = from.stalls() && !holdsUp(from, to, job) ? freeServer(move, from) : move;
    return to != null && Objects.equals(from.region, to.region)
        ? left
        : leaveRegion(left, from, job);
  }

  private static boolean holdsUp(JmtNode from, @Nullable JmtNode to, Job job) {
    return to != null && to.blocks(from) && to.whenFull(job.customerClass()) == WhenFull.BLOCK;
  }

  private ModeDraft leaveRegion(ModeDraft move, JmtNode from, Job job) {
    ModeDraft left = move;
    for (Map.Entry<Slot, Integer> room : roomIn(from.region, job.customerClass()).entrySet()) {
      left = left.give(room.getKey(), Quantity.of(room.getValue()));
      if (job.parent() != null && Objects.equals(job.parent().fork().region, from.region)) {
        network.lacks(from, "tasks leave the region here without their parent.");
      }
    }
    return left;
  }

  /** Takes a job along a link; or, without a sender, into the station where it starts. */
  List<ModeDraft> send(ModeDraft move, @Nullable JmtNode from, JmtNode to, Job job) {
    boolean holds = from != null && holdsUp(from, to, job);
    if (from != null && holds && !from.stalls() && from.kind != Kind.DELAY) {
      network.lacks(from, "\"" + to.name + "\" can block it, which in the net holds nothing up.");
    }
    ModeDraft left = from == null ? move : leave(move, from, to, job);
    CapacityRegion region =
        from != null && Objects.equals(from.region, to.region) ? null : to.region;
    Map<Slot, Integer> room = roomIn(region, job.customerClass());
    if (region == null || room.isEmpty()) {
      return enter(left, holds && from != null && from.stalls() ? from : null, to, job);
    }
    if (region.dropped.contains(job.customerClass())) {
      List<ModeDraft> moves = new ArrayList<>(enter(acquire(left, room), null, to, job));
      lacking(left, room).forEach(refused -> moves.add(routes.lose(refused, to, job)));
      return moves;
    }
    return List.of(left.give(waitFor(region, room, to, job)));
  }

  private Slot waitFor(CapacityRegion region, Map<Slot, Integer> room, JmtNode to, Job job) {
    JmtNode first = region.stations.get(0);
    DraftPlace entrance = draft.place(first, region.name + " entrance");
    JmtNode usual =
        region.stations.stream()
            .filter(inner -> inner.senders.stream().anyMatch(it -> !region.equals(it.region)))
            .findFirst()
            .orElse(to);
    return draft.stop(
        entrance,
        draft.color(job, to.equals(usual) ? "" : "to " + to.name),
        () -> draft.transition(first, "enter " + region.name),
        move -> enter(acquire(move, room), null, to, job));
  }

  /**
   * Takes a job into a station.
   *
   * @param stalled the sender whose server it holds until it is let in
   */
  private List<ModeDraft> enter(ModeDraft move, @Nullable JmtNode stalled, JmtNode to, Job job) {
    Map<Slot, Integer> room = roomIn(to, job.customerClass());
    ModeDraft counted = routes.dispatch.entered(move, to, Quantity.ONE);
    if (room.isEmpty() || to.whenFull(job.customerClass()) == WhenFull.DROP) {
      ModeDraft admitted = acquire(stalled == null ? counted : freeServer(counted, stalled), room);
      List<ModeDraft> moves = new ArrayList<>(routes.arrive(admitted, to, job));
      for (ModeDraft refused : lacking(move, room)) {
        moves.add(routes.lose(leaveRegion(refused, to, job), to, job));
      }
      return moves;
    }
    DraftPlace entrance = draft.place(to, entranceName(to));
    entrance.departure = to.classCapacities.isEmpty() ? Departure.FIFO : Departure.NORMAL;
    Slot waiting =
        draft.stop(
            entrance,
            draft.color(job, senderOf(stalled, to)),
            () -> door(to),
            taken -> {
              ModeDraft let = isChain(to) ? taken.take(permit(to)) : acquire(taken, room);
              return routes.arrive(stalled == null ? let : freeServer(let, stalled), to, job);
            });
    if (!isChain(to)) {
      return List.of(counted.give(waiting));
    }
    List<ModeDraft> moves = new ArrayList<>();
    moves.add(acquire(counted, room).give(waiting).give(permit(to)));
    lacking(counted, room)
        .forEach(m -> moves.add(m.called("blocked").give(waiting).give(debt(to))));
    return moves;
  }

  static String entranceName(JmtNode station) {
    return station.name + " entrance";
  }

  private DraftTransition door(JmtNode station) {
    return draft.transition(station, "enter " + station.name);
  }

  /** A waiting job's colour tells whose server it holds. The usual sender's is the plain one. */
  private static String senderOf(@Nullable JmtNode stalled, JmtNode to) {
    JmtNode usual =
        to.senders.stream()
            .filter(sender -> sender.stalls() && to.blocks(sender))
            .min(Comparator.comparing(sender -> sender.kind != Kind.SOURCE))
            .orElse(null);
    if (Objects.equals(stalled, usual)) {
      return "";
    }
    return stalled == null ? "from elsewhere" : "from " + stalled.name;
  }

  /**
   * Whether a station both blocks and is blocked. JMT then lets a blocked job in when the server
   * comes free, and not when the job before it leaves; meanwhile that job counts as present.
   */
  private static boolean isChain(JmtNode station) {
    return station.stalls()
        && station.isLimited()
        && station.whenFull.values().stream().anyMatch(rule -> rule != WhenFull.DROP);
  }

  private ModeDraft freeServer(ModeDraft move, JmtNode station) {
    ModeDraft freed = move.give(servers(station));
    return isChain(station) ? freed.give(permit(station)) : freed;
  }

  private Slot permit(JmtNode station) {
    chains.add(station);
    return draft.counter(
        station, station.name + " room", Role.CONTROL, draft.marker("permit"), Quantity.ZERO);
  }

  private Slot debt(JmtNode station) {
    return draft.counter(
        station, station.name + " room", Role.CONTROL, draft.marker("overdrawn"), Quantity.ZERO);
  }

  private static ModeDraft acquire(ModeDraft move, Map<Slot, Integer> room) {
    ModeDraft holding = move;
    for (Map.Entry<Slot, Integer> part : room.entrySet()) {
      holding = holding.acquire(part.getKey(), part.getValue());
    }
    return holding;
  }

  /** One move for each limit that can be the first to be reached. */
  private static List<ModeDraft> lacking(ModeDraft move, Map<Slot, Integer> room) {
    List<ModeDraft> moves = new ArrayList<>();
    ModeDraft passed = move;
    for (Map.Entry<Slot, Integer> part : room.entrySet()) {
      int needed = move.needs(part.getKey(), part.getValue());
      if (needed > 0) {
        Quantity count = Quantity.of(needed);
        moves.add(passed.unless(part.getKey(), count));
        passed = passed.take(part.getKey(), count).give(part.getKey(), count);
      }
    }
    return moves;
  }

  /** Does what needs to know every colour that waits at an entrance. */
  void finish() {
    for (JmtNode station : List.copyOf(chains)) {
      ModeDraft lapse = ModeDraft.named("nobody waits").take(permit(station));
      DraftPlace entrance = draft.existing(station, entranceName(station));
      for (Color color : entrance == null ? Set.<Color>of() : entrance.entries.keySet()) {
        lapse = lapse.unless(new Slot(Objects.requireNonNull(entrance), color), Quantity.ONE);
      }
      draft.add(door(station), lapse, null);
      Slot room =
          roomIn(station, network.classes.values().iterator().next()).keySet().iterator().next();
      draft.add(door(station), ModeDraft.named("settle").take(room).take(debt(station)), null);
    }
    network.stations.values().stream()
        .map(station -> station.region)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(this::orderEntrance);
  }

  /** JMT lets in the oldest job that fits. A place offers its oldest, or that of each colour. */
  private void orderEntrance(CapacityRegion region) {
    JmtNode first = region.stations.get(0);
    DraftPlace entrance = draft.existing(first, region.name + " entrance");
    if (entrance == null) {
      return;
    }
    List<List<Integer>> needs =
        entrance.entries.keySet().stream()
            .map(
                color -> region.amounts(Objects.requireNonNull(draft.jobOf(color)).customerClass()))
            .toList();
    boolean compete =
        IntStream.range(0, region.limits.size())
            .anyMatch(limit -> needs.stream().filter(need -> need.get(limit) > 0).count() > 1);
    entrance.departure = compete ? Departure.FIFO : Departure.NORMAL;
    if (compete && needs.stream().distinct().count() > 1) {
      network.report.omit(
          entrance.id,
          "Region \"%s\": JMT lets a waiting job pass one that does not fit yet, but in the net they enter in order."
              .formatted(region.name));
    }
  }
}
