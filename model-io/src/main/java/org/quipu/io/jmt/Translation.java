package org.quipu.io.jmt;

import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtDraft.DraftTransition;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Quantity;
import org.quipu.net.Timing;

/** Makes a net of a queueing network, by following its jobs from where they start. */
final class Translation {
  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Routes routes;

  private Translation(QueueingNetwork network) {
    this.network = network;
    draft = new JmtDraft(network);
    routes = new Routes(network, draft);
  }

  static Net of(QueueingNetwork network) {
    Net net = new Translation(network).translate();
    network.reportOmissions(net.page().nodes().map(Node::id).collect(Collectors.toSet()));
    return net;
  }

  private Net translate() {
    PetriNodes petriNodes = new PetriNodes(network, draft, routes);
    for (JmtNode station : network.stations.values()) {
      if (station.kind == Kind.SOURCE) {
        station.times.keySet().forEach(of -> addArrivals(station, of));
        station.bursts.forEach((of, process) -> addBursts(station, of, process));
      } else if (station.kind == Kind.TRANSITION) {
        petriNodes.add(station);
      }
      station.preload.forEach((of, count) -> addJobs(station, Job.of(of), count));
      draft.complete();
    }
    routes.admission.finish();
    for (DraftPlace place : draft.places()) {
      if (place.id.equals(place.station.id)
          && EnumSet.of(Kind.SOURCE, Kind.QUEUE, Kind.DELAY).contains(place.station.kind)) {
        Disciplines.addQueue(network, draft, place);
      }
    }
    network.stations.values().forEach(this::check);
    MeasureSetup measures = new MeasureSetup(network, draft);
    return measures
        .addTo(draft.toNet(Placement.of(network, draft)))
        .withParameters(List.copyOf(network.parameters.values()));
  }

  /** A source is a delay whose token is put back. */
  private void addArrivals(JmtNode source, CustomerClass of) {
    if (of.closed()) {
      return;
    }
    Job job = Job.of(of);
    DraftPlace place = draft.place(source);
    Slot clock = draft.slot(place, draft.color(job));
    clock.change(entry -> entry.withInitial(Quantity.ONE));
    routes.reportObstacles(source, of);
    draft.stop(
        place,
        clock.color(),
        () -> routes.exitOf(source),
        move -> emit(move.give(clock), source, job));
  }

  private List<ModeDraft> emit(ModeDraft move, JmtNode source, Job job) {
    return routes.route(
        source.stalls() ? move.take(routes.admission.servers(source)) : move, source, job);
  }

  /** A token's colour is the phase of the process, and timed modes race to change it. */
  private void addBursts(JmtNode source, CustomerClass of, JmtNode.ArrivalProcess process) {
    Job job = Job.of(of);
    int size = process.hidden().size();
    if (process.arriving().size() != size
        || Stream.concat(process.hidden().stream(), process.arriving().stream())
            .anyMatch(row -> row.size() != size)
        || source.stalls()) {
      network.lacks(source, "its bursts can be blocked, or their matrices are not square.");
      return;
    }
    DraftPlace place = draft.place(source, source.name + " phase");
    DraftTransition timer = draft.transition(source, source.name + " bursts");
    timer.timing = Timing.SINGLE_SERVER;
    Slot arrived = routes.pause(source, "arrivals", job, move -> routes.route(move, source, job));
    IntFunction<Slot> phase = i -> draft.slot(place, draft.marker(of.name() + " phase " + (i + 1)));
    phase.apply(0).change(entry -> entry.withInitial(Quantity.ONE));
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        ModeDraft change =
            ModeDraft.named("%s %d to %d".formatted(of.name(), from + 1, to + 1))
                .take(phase.apply(from))
                .give(phase.apply(to));
        double hidden = process.hidden().get(from).get(to);
        double arriving = process.arriving().get(from).get(to);
        if (from != to && hidden > 0) {
          draft.add(timer, change, Distribution.exponential(hidden));
        }
        if (arriving > 0) {
          draft.add(
              timer, change.called("arrives").give(arrived), Distribution.exponential(arriving));
        }
      }
    }
  }

  /**
   * A queueing place's initial tokens are already served, so they all move on at once. That changes
   * no long-run figure, unless they are counted where they are, or can be lost on the way.
   */
  private void addJobs(JmtNode station, Job job, Quantity count) {
    boolean direct =
        !routes.admission.isCounted(station)
            && (station.kind == Kind.PLACE
                || station.kind == Kind.LOAD_DEPENDENT
                || station.kind == Kind.ROUTER
                || ((station.kind == Kind.QUEUE || station.kind == Kind.DELAY) && !canLoseJobs()));
    Slot slot =
        direct
            ? routes
                .arrive(ModeDraft.named(""), station, job)
                .get(0)
                .gives()
                .keySet()
                .iterator()
                .next()
            : routes.pause(
                station, "start", job, m -> routes.admission.send(m, null, station, job));
    slot.change(entry -> entry.withInitial(count));
  }

  private boolean canLoseJobs() {
    double jobs = network.closedPopulation();
    for (JmtNode station : network.stations.values()) {
      boolean drops = station.isLimited() && station.whenFull.containsValue(JmtNode.WhenFull.DROP);
      if ((drops && (station.capacity == null || station.capacity.literal().orElse(0) < jobs))
          || (station.region != null && !station.region.dropped.isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private void check(JmtNode station) {
    CapacityRegion region = station.region;
    if (region != null) {
      station.switches.forEach(
          (from, row) -> {
            if (row.keySet().stream()
                .anyMatch(to -> !region.amounts(to).equals(region.amounts(from)))) {
              network.lacks(station, "it switches between classes that its region counts apart.");
            }
          });
    }
    double loaded = Terms.sum(station.preload.values()).literal().orElse(0);
    if (station.isLimited()
        && station.capacity != null
        && loaded > station.capacity.literal().orElse(loaded)) {
      network.lacks(station, "it starts with more jobs than it has room for.");
    }
    boolean used = draft.existing(station, "") != null;
    if (station.kind == Kind.PLACE
        && used
        && !station.disciplines.values().stream().allMatch("Tail"::equals)) {
      network.warn(
          station, "its oldest token leaves first. That changes percentiles, but no mean.");
    }
    if (!used && EnumSet.of(Kind.QUEUE, Kind.DELAY, Kind.PLACE).contains(station.kind)) {
      network.report.warn(
          "", "No job can reach station \"" + station.name + "\", so the net leaves it out.");
    }
  }
}
