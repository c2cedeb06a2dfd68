package org.quipu.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.quipu.drawing.Points;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.PlaceColor;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;

/** Ready-made pieces of a net. */
public enum Fragment {
  OPEN_QUEUE("Open Queue"),
  OPEN_SOURCE("Open Source"),
  SINK("Sink"),
  CLOSED_POPULATION("Closed Population"),
  FORK_JOIN("Fork and Join"),
  RESOURCE_POOL("Resource Pool"),
  FINITE_QUEUE("Finite Queue");

  private final String title;

  Fragment(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Adds the piece to the way of the selected requests or, if there are none, around a point. */
  public Addition addTo(Net net, String pageId, Position at, Set<String> selection) {
    return Ends.anchor(net, pageId, selection)
        .flatMap(anchor -> new Joining(net, pageId, selection, anchor).add(this))
        .orElseGet(() -> addTo(net, pageId, at));
  }

  /** Adds the piece around a point. */
  public Addition addTo(Net net, String pageId, Position at) {
    Builder builder = new Builder(net, pageId, at);
    switch (this) {
      case OPEN_QUEUE -> {
        String source = builder.delay("Source", -60, 1, 0.5);
        String arrive = builder.add(NodeKind.IMMEDIATE, "arrive", 60, 0);
        builder.chain(source, arrive, source);
        builder.chain(
            arrive,
            builder.add(NodeKind.QUEUEING_PLACE, "Server", 180, 0),
            builder.add(NodeKind.IMMEDIATE, "leave", 300, 0));
      }
      case OPEN_SOURCE -> {
        String source = builder.delay("Source", -60, 1, 0.5);
        builder.chain(source, builder.add(NodeKind.IMMEDIATE, "arrive", 60, 0), source);
      }
      case SINK -> builder.add(NodeKind.IMMEDIATE, "leave", 0, 0);
      case CLOSED_POPULATION -> builder.delay("Users", 0, 10, 0.1);
      case FORK_JOIN -> {
        String fork = builder.add(NodeKind.IMMEDIATE, "fork", -120, 0);
        String join = builder.add(NodeKind.IMMEDIATE, "join", 120, 0);
        builder.chain(fork, builder.add(NodeKind.QUEUEING_PLACE, "Branch 1", 0, -60), join);
        builder.chain(fork, builder.add(NodeKind.QUEUEING_PLACE, "Branch 2", 0, 60), join);
      }
      case FINITE_QUEUE -> builder.finiteQueue();
      case RESOURCE_POOL -> {
        String waiting = builder.add(NodeKind.PLACE, "Waiting", -200, 0);
        String acquire = builder.add(NodeKind.IMMEDIATE, "acquire", -100, 0);
        String release = builder.add(NodeKind.IMMEDIATE, "release", 100, 0);
        String pool = builder.add(NodeKind.PLACE, "Pool", 0, -100);
        builder.chain(waiting, acquire, builder.delay("Holding", 0, 0, 1), release, pool, acquire);
        builder.entries(pool, entry -> entry.withInitial(Quantity.of(4)));
      }
    }
    return new Addition(builder.net, builder.added);
  }

  private static final class Builder {
    private final String pageId;
    private final Position origin;
    private final List<String> added = new ArrayList<>();
    private Net net;

    Builder(Net net, String pageId, Position origin) {
      this.net = net;
      this.pageId = pageId;
      this.origin = origin;
    }

    String add(NodeKind kind, String name, double dx, double dy) {
      Addition node = Elements.add(net, pageId, kind, name, Points.moved(origin, dx, dy));
      net = node.net();
      added.add(node.id());
      entries(node.id(), entry -> entry.withInitial(Quantity.ZERO));
      return node.id();
    }

    /** A queueing place in which nobody waits for a server. */
    String delay(String name, double dx, int tokens, double rate) {
      String id = add(NodeKind.QUEUEING_PLACE, name, dx, 0);
      entries(
          id,
          entry ->
              entry.withInitial(Quantity.of(tokens)).withService(Distribution.exponential(rate)));
      String queueId = Pages.place(net, id).flatMap(Queues::idOf).orElseThrow();
      net = Queues.update(net, Set.of(queueId), queue -> queue.withStrategy(Strategy.IS));
      return id;
    }

    /** A server with room for five, which turns away those that find it full. */
    void finiteQueue() {
      String door = add(NodeKind.PLACE, "Door", -120, 0);
      String admit = add(NodeKind.IMMEDIATE, "admit", 0, 0);
      String server = add(NodeKind.QUEUEING_PLACE, "Server", 120, 0);
      String reject = add(NodeKind.IMMEDIATE, "reject", -120, 100);
      chain(door, admit, server);
      chain(door, reject);
      entries(server, entry -> entry.withCapacity(Quantity.of(5)));
      net = Pages.updateTransitions(net, Set.of(admit), same -> same.withPriority(Quantity.ONE));
      net =
          Annotating.setLoss(
              net, Set.of(Modes.lastId(Pages.transition(net, reject).orElseThrow())), true);
    }

    void entries(String placeId, UnaryOperator<PlaceColor> change) {
      net =
          Pages.updatePlaces(
              net, Set.of(placeId), place -> place.withColors(Lists.map(place.colors(), change)));
    }

    void chain(String... ids) {
      for (int i = 1; i < ids.length; i++) {
        net = Connections.connect(net, pageId, ids[i - 1], ids[i], false).net();
      }
    }
  }
}
