package org.quipu.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.net.Annotations;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Transition;

/** One paste: gives the copies new ids and names, and brings along what they refer to. */
final class Pasting {
  private final Clip clip;
  private final Net target;
  private final String pageId;
  private final boolean home;
  private final Ids ids;
  private final Map<String, String> newIds = new HashMap<>();
  private final Set<String> originals = new HashSet<>();
  private final List<Color> newColors = new ArrayList<>();
  private final List<Queue> queues;

  Pasting(Clip clip, Net target, String pageId, boolean home) {
    this.clip = clip;
    this.target = target;
    this.pageId = pageId;
    this.home = home;
    ids = new Ids(target);
    queues = new ArrayList<>(target.queues());
  }

  Addition paste(Position offset) {
    Page page = Pages.get(target, pageId);
    if (home) {
      page.nodes().forEach(node -> newIds.put(node.id(), node.id()));
      Pages.entryIds(page).forEach(id -> newIds.put(id, id));
    }
    Page copy = named(copy(clip.part()), page);
    List<Transition> neighbours = home ? joined(page.transitions()) : page.transitions();
    Page moved =
        Arrangement.move(
            copy, Pages.elementIds(copy).collect(Collectors.toSet()), offset.x(), offset.y());
    Net merged =
        Pages.update(
            target,
            pageId,
            old ->
                new Page(
                    old.colors(),
                    Lists.concat(old.places(), moved.places()),
                    Lists.concat(neighbours, moved.transitions()),
                    Lists.concat(old.arcs(), moved.arcs()),
                    Lists.concat(old.notes(), moved.notes())));
    Net supplied =
        merged
            .withPage(merged.page().withColors(Lists.concat(merged.page().colors(), newColors)))
            .withQueues(queues);
    return new Addition(
        Parameters.withMissing(annotated(supplied), clip.source()),
        Stream.concat(moved.nodes().map(Node::id), moved.notes().stream().map(Note::id)).toList());
  }

  private Net annotated(Net net) {
    Annotations source = clip.source().annotations();
    boolean takesUnit =
        target.page().places().isEmpty() && target.annotations().timeUnit().isEmpty();
    return Annotating.copied(
        takesUnit ? Annotating.setTimeUnit(net, source.timeUnit()) : net,
        source,
        this::newId,
        originals);
  }

  /** Lets the transitions that were not copied use the copied places as they used the originals. */
  private List<Transition> joined(List<Transition> transitions) {
    Set<String> copiedEntries = Pages.entryIds(clip.part()).collect(Collectors.toSet());
    Map<String, Mode> asCopied = new HashMap<>();
    Pages.transitions(clip.source())
        .filter(transition -> transition.id().equals(newIds.get(transition.id())))
        .forEach(transition -> transition.modes().forEach(mode -> asCopied.put(mode.id(), mode)));
    return Lists.map(
        transitions,
        transition -> {
          Transition joined = transition;
          for (Mode mode : transition.modes()) {
            Mode before = asCopied.get(mode.id());
            joined = before == null ? joined : joined(joined, mode, before, copiedEntries);
          }
          return joined;
        });
  }

  /**
   * A mode from which the places were cut gets them back. Any other gets a twin that uses the
   * copies, which so become an alternative to the originals.
   */
  private Transition joined(
      Transition transition, Mode now, Mode before, Set<String> copiedEntries) {
    Predicate<Incidence> copied = incidence -> copiedEntries.contains(incidence.placeColorId());
    List<Incidence> toCopies = copy(Lists.where(before.incidences(), copied));
    if (toCopies.isEmpty()) {
      return transition;
    }
    Set<String> others =
        before.incidences().stream()
            .filter(copied.negate())
            .map(Incidence::id)
            .collect(Collectors.toSet());
    List<Incidence> kept =
        Lists.where(now.incidences(), incidence -> others.contains(incidence.id()));
    Mode joined = now.withIncidences(Lists.concat(kept, toCopies));
    if (kept.equals(now.incidences())) {
      return transition.withModes(Lists.mapWhere(transition.modes(), now::equals, same -> joined));
    }
    Transition twinned = Modes.plus(transition, joined, ids);
    originals.add(now.id());
    newIds.put(now.id(), Modes.lastId(twinned));
    return twinned;
  }

  private static Page named(Page copy, Page page) {
    Set<String> taken = page.nodes().map(Node::name).collect(Collectors.toCollection(HashSet::new));
    return copy.withPlaces(
            Lists.map(copy.places(), place -> place.withName(Names.claim(place.name(), taken))))
        .withTransitions(
            Lists.map(
                copy.transitions(),
                transition -> transition.withName(Names.claim(transition.name(), taken))));
  }

  private Page copy(Page page) {
    List<Color> colors =
        Lists.map(page.colors(), color -> color.withId(renew(color.id(), "color")));
    List<Place> places = Lists.map(page.places(), this::copy);
    List<Transition> transitions =
        Lists.map(
            page.transitions(),
            transition ->
                transition
                    .withId(renew(transition.id(), "transition"))
                    .withModes(Lists.map(transition.modes(), this::copy)));
    List<Arc> arcs =
        page.arcs().stream()
            .filter(arc -> newIds.containsKey(arc.sourceId()) && newIds.containsKey(arc.targetId()))
            .map(
                arc ->
                    arc.withId(ids.next("arc"))
                        .withSourceId(newId(arc.sourceId()))
                        .withTargetId(newId(arc.targetId())))
            .toList();
    return new Page(
        colors,
        places,
        transitions,
        arcs,
        Lists.map(page.notes(), note -> note.withId(ids.next("note"))));
  }

  private Place copy(Place place) {
    PlaceKind kind = place.kind();
    if (kind instanceof PlaceKind.Queueing queueing) {
      kind =
          new PlaceKind.Queueing(
              newIds.computeIfAbsent(queueing.queueId(), this::queueFor), queueing.immediate());
    } else if (kind instanceof PlaceKind.Subnet subnet) {
      kind = new PlaceKind.Subnet(copy(subnet.page()));
    }
    return place
        .withId(renew(place.id(), "place"))
        .withKind(kind)
        .withColors(
            Lists.map(
                place.colors(),
                entry ->
                    entry
                        .withId(renew(entry.id(), "entry"))
                        .withColorId(newIds.computeIfAbsent(entry.colorId(), this::colorFor))));
  }

  private Mode copy(Mode mode) {
    return mode.withId(renew(mode.id(), "mode")).withIncidences(copy(mode.incidences()));
  }

  private List<Incidence> copy(List<Incidence> incidences) {
    return incidences.stream()
        .filter(incidence -> newIds.containsKey(incidence.placeColorId()))
        .map(
            incidence ->
                incidence
                    .withId(ids.next("incidence"))
                    .withPlaceColorId(newId(incidence.placeColorId())))
        .toList();
  }

  /** A colour of the same name is taken to be the same colour. */
  private String colorFor(String id) {
    Color color = Colors.find(clip.source(), id).orElse(new Color(id, "colour", "#808080", ""));
    List<Color> visible = Pages.visibleColors(target, pageId);
    Stream<Color> same = visible.stream().filter(other -> home && other.id().equals(id));
    Stream<Color> namesakes =
        visible.stream()
            .filter(
                other -> other.name().equals(color.name()) && !newIds.containsValue(other.id()));
    Optional<Color> known = Stream.concat(same, namesakes).findFirst();
    if (known.isPresent()) {
      return known.get().id();
    }
    Color added =
        color
            .withId(ids.next("color"))
            .withName(
                Names.unique(
                    color.name(),
                    Stream.concat(Pages.colors(target), newColors.stream()).map(Color::name)));
    newColors.add(added);
    return added.id();
  }

  private String queueFor(String id) {
    int copiedUsers = Queues.users(Net.EMPTY.withPage(clip.part()), id).size();
    if (home
        && target.queue(id).isPresent()
        && Queues.users(clip.source(), id).size() > copiedUsers) {
      return id;
    }
    Queue queue = clip.source().queue(id).orElse(Queue.of(id, "queue", Strategy.FCFS, 1));
    Queue added =
        queue
            .withId(ids.next("queue"))
            .withName(Names.unique(queue.name(), queues.stream().map(Queue::name)));
    queues.add(added);
    return added.id();
  }

  private String renew(String id, String kind) {
    originals.add(id);
    newIds.put(id, ids.next(kind));
    return newId(id);
  }

  private String newId(String id) {
    return newIds.getOrDefault(id, id);
  }
}
