package org.quipu.editing;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Incidence;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Draws edits of every kind that the editor offers. */
final class RandomEdits {
  private static final List<String> TEXTS =
      List.of("a<b>&\"c\"", "100%_{x}", "待ち行列", "Größe 2", "x/y", "P1", "#n#", "😀");

  private final Random random;

  RandomEdits(long seed) {
    random = new Random(seed);
  }

  /** One edit, or the same net if the one drawn does not apply or is refused. */
  Net next(Net net) {
    String pageId =
        pick(
            Stream.concat(
                    Stream.of(Pages.TOP, Pages.TOP),
                    Pages.places(net)
                        .filter(place -> Pages.inside(place).isPresent())
                        .map(Place::id))
                .toList());
    try {
      return switch (random.nextInt(7)) {
        case 0, 1 -> draw(net, pageId);
        case 2 -> restructure(net, pageId);
        case 3 -> changePlace(net, pageId);
        case 4 -> changeTransition(net, pageId);
        case 5 -> build(net, pageId);
        default -> changeTables(net, pageId);
      };
    } catch (EditException refused) {
      return net;
    }
  }

  private Net draw(Net net, String pageId) {
    List<Node> nodes = Pages.get(net, pageId).nodes().toList();
    return switch (random.nextInt(8)) {
      case 0, 1 -> Elements.add(net, pageId, pick(List.of(NodeKind.values())), point()).net();
      case 2 -> pick(List.of(Fragment.values())).addTo(net, pageId, point()).net();
      case 3 -> Elements.addNote(net, pageId, point()).net();
      case 4 -> Connections.extend(net, pageId, pick(nodes).id(), point()).net();
      default ->
          Connections.connect(
                  net, pageId, pick(nodes).id(), pick(nodes).id(), random.nextInt(6) == 0)
              .net();
    };
  }

  private Net build(Net net, String pageId) {
    Page page = Pages.get(net, pageId);
    Set<String> ids = Set.of(pick(Pages.elementIds(page).toList()));
    Set<String> places = Set.copyOf(List.of(pick(page.places()).id(), pick(page.places()).id()));
    return switch (random.nextInt(7)) {
      case 0 -> Guarding.withPool(net, pageId, places, Quantity.of(3)).net();
      case 1 -> Guarding.withLimit(net, pageId, places, Quantity.of(3)).net();
      case 2 -> Balancing.copies(net, pageId, places, 2).net();
      case 3 -> Classes.addLike(net, pick(Classes.in(net, places)).id(), pick(TEXTS)).net();
      case 4 -> Stations.addRow(net, pageId, ids, point(), pick(TEXTS)).net();
      default -> pick(List.of(Fragment.values())).addTo(net, pageId, point(), ids).net();
    };
  }

  private Net restructure(Net net, String pageId) {
    Page page = Pages.get(net, pageId);
    Set<String> ids =
        Pages.elementIds(page).filter(id -> random.nextInt(4) == 0).collect(Collectors.toSet());
    return switch (random.nextInt(10)) {
      case 0 -> Elements.delete(net, pageId, ids);
      case 1 ->
          Clip.of(net, page, ids)
              .pasteInto(
                  net, random.nextBoolean() ? pageId : Pages.TOP, point(), random.nextBoolean())
              .net();
      case 2 -> Folding.fold(net, pageId, ids).net();
      case 3 -> Elements.rename(net, pageId, pick(page.nodes().toList()).id(), pick(TEXTS));
      case 4 ->
          Pages.update(net, pageId, same -> Arrangement.move(page, ids, point().x(), point().y()));
      case 5 ->
          Pages.update(
              net,
              pageId,
              same -> Arrangement.align(page, ids, pick(List.of(Arrangement.Line.values()))));
      case 6 ->
          Pages.update(
              net, pageId, same -> Arrangement.distribute(page, ids, random.nextBoolean()));
      case 7 ->
          Pages.update(
              net,
              pageId,
              same -> Arcs.bend(page, pick(page.arcs()).id(), bends -> bends.add(point())));
      case 8 ->
          Pages.update(
              net,
              pageId,
              same ->
                  Arcs.setRole(page, pick(page.arcs()), pick(List.of(Incidence.Role.values()))));
      default ->
          Pages.update(
              net, pageId, same -> Elements.setText(page, ids, pick(TEXTS) + "\n " + pick(TEXTS)));
    };
  }

  private Net changePlace(Net net, String pageId) {
    Place place =
        pick(Lists.without(Pages.get(net, pageId).places(), one -> Subnets.isPort(pageId, one)));
    Set<String> ids = Set.of(place.id());
    String colorId = pick(Pages.visibleColors(net, pageId)).id();
    return switch (random.nextInt(10)) {
      case 9 ->
          NodeKind.of(place) == NodeKind.SUBNET
              ? Places.setDirection(net, ids, colorId, pick(List.of(PlaceColor.Direction.values())))
              : net;
      case 0 ->
          Places.setKind(
              net,
              place.id(),
              pick(List.of(NodeKind.PLACE, NodeKind.QUEUEING_PLACE, NodeKind.SUBNET)));
      case 1 -> Places.addColor(net, ids, colorId);
      case 2 -> Places.removeColor(net, ids, colorId);
      case 3 -> Places.replaceColor(net, ids, pick(place.colors()).colorId(), colorId);
      case 4 ->
          Places.updateEntries(
              net,
              ids,
              colorId,
              entry -> entry.withInitial(quantity(net)).withCapacity(quantity(net)));
      case 5 ->
          Places.updateEntries(
              net,
              ids,
              colorId,
              entry ->
                  entry.service() == null
                      ? entry
                      : entry.withService(distribution(net)).withPriority(quantity(net)));
      case 6 -> Queues.assign(net, ids, pick(net.queues()).id());
      case 7 ->
          Pages.updatePlaces(
              net, ids, same -> Places.withImmediateQueue(same, random.nextBoolean()));
      default ->
          Pages.updatePlaces(
              net, ids, same -> same.withDeparture(pick(List.of(Departure.values()))));
    };
  }

  private Net changeTransition(Net net, String pageId) {
    Page page = Pages.get(net, pageId);
    Transition transition = pick(page.transitions());
    Set<String> ids = Set.of(transition.id());
    return switch (random.nextInt(7)) {
      case 0 ->
          Pages.updateTransitions(
              net, ids, same -> Modes.withTiming(same, pick(List.of(Timing.values()))));
      case 1 ->
          Pages.updateTransitions(
              net, ids, same -> same.withWeight(quantity(net)).withPriority(quantity(net)));
      case 2 -> Modes.add(net, transition.id());
      case 3 -> Modes.duplicate(net, transition.id(), pick(transition.modes()));
      case 4 -> Modes.delete(net, pick(transition.modes()).id());
      case 5 ->
          Modes.update(
              net,
              Set.of(pick(transition.modes()).id()),
              mode ->
                  mode.withWeight(quantity(net))
                      .withDelay(mode.delay() == null ? null : distribution(net)));
      default -> {
        Attachment arc = pick(Attachment.around(page, transition.id()));
        yield Modes.setCount(
            net,
            pick(transition.modes()).id(),
            arc.role(),
            pick(arc.place().colors()).id(),
            random.nextBoolean() ? null : quantity(net));
      }
    };
  }

  private Net changeTables(Net net, String pageId) {
    List<Place> places = Pages.places(net).toList();
    List<Color> colors = Pages.colors(net).toList();
    return switch (random.nextInt(16)) {
      case 0, 1 -> Colors.add(net, pageId).net();
      case 2 -> Colors.rename(net, pick(colors).id(), pick(TEXTS));
      case 3 -> Colors.delete(net, pick(colors).id());
      case 4 ->
          Queues.update(
              net,
              Set.of(pick(net.queues()).id()),
              queue ->
                  queue
                      .withStrategy(pick(List.of(Strategy.values())))
                      .withServers(quantity(net))
                      .withDescription(pick(TEXTS)));
      case 5 -> Queues.delete(net, pick(net.queues()).id());
      case 6 -> Probes.add(net, pick(places), pick(places)).net();
      case 7 -> Probes.toggleColor(net, pick(net.probes()).id(), pick(colors).id());
      case 8 -> Parameters.add(net);
      case 9 ->
          Parameters.rename(net, pick(net.parameters()).name(), pick(List.of("e", "größe", "n_1")));
      case 10 -> Parameters.delete(net, pick(net.parameters()).name());
      case 11 ->
          Configurations.add(net, random.nextBoolean() ? null : pick(net.configurations())).net();
      case 12 -> Configurations.rename(net, pick(net.configurations()).id(), pick(TEXTS));
      case 13 -> Configurations.delete(net, pick(net.configurations()).id());
      default ->
          Configurations.update(
              net, pick(net.configurations()).id(), configuration -> changeRun(net, configuration));
    };
  }

  private RunConfiguration changeRun(Net net, RunConfiguration configuration) {
    List<Configurations.Observed> rows =
        Lists.where(Configurations.observable(net), row -> random.nextInt(3) == 0);
    return switch (random.nextInt(4)) {
      case 0 -> Configurations.withLevel(configuration, rows, random.nextInt(6));
      case 1 ->
          Configurations.withSettings(
              configuration,
              rows,
              settings ->
                  settings
                      .withRelativePrecision(0.01 * (1 + random.nextInt(9)))
                      .withMaxObservations(777));
      case 2 ->
          Configurations.withMethod(configuration, pick(List.of(RunConfiguration.Method.values())));
      default ->
          configuration
              .withLength(random.nextBoolean() ? null : quantity(net))
              .withWarmUp(random.nextBoolean() ? null : quantity(net));
    };
  }

  private Distribution distribution(Net net) {
    return Distributions.withFamily(
        Distribution.exponential(1 + random.nextInt(5)),
        pick(
            Lists.without(
                List.of(Family.values()),
                family -> family == Family.MARS || family == Family.WEKA)),
        net);
  }

  private Quantity quantity(Net net) {
    return net.parameters().isEmpty() || random.nextBoolean()
        ? Quantity.of(1 + random.nextInt(9))
        : new Quantity("1e1*" + pick(net.parameters()).name());
  }

  private Position point() {
    return new Position(random.nextInt(1200) - 200, random.nextInt(900) - 200);
  }

  private <T> T pick(List<T> items) {
    if (items.isEmpty()) {
      throw new EditException("There is nothing to edit.");
    }
    return items.get(random.nextInt(items.size()));
  }
}
