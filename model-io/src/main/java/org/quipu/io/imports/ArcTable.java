package org.quipu.io.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Arc;
import org.quipu.net.Color;
import org.quipu.net.Incidence;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** The arcs of an imported net whose transitions have one mode each. */
public final class ArcTable {
  private static final double SOURCE_DISTANCE = 70;

  private final ImportReport report;
  private final Map<String, List<Incidence>> incidences = new HashMap<>();
  private final Map<List<Object>, Arc> arcs = new LinkedHashMap<>();

  public ArcTable(ImportReport report) {
    this.report = report;
  }

  /** Connects one colour of a place. The first connection of two nodes in a role is drawn. */
  public void add(
      Incidence.Role role,
      String placeId,
      String placeColorId,
      String transitionId,
      Quantity count,
      List<Position> bends) {
    incidences
        .computeIfAbsent(transitionId, key -> new ArrayList<>())
        .add(new Incidence(report.newId(transitionId + ".count"), role, placeColorId, count));
    boolean output = role == Incidence.Role.OUTPUT;
    arcs.computeIfAbsent(
        List.of(role, placeId, transitionId),
        key ->
            new Arc(
                report.newId(transitionId + ".arc"),
                output ? transitionId : placeId,
                output ? placeId : transitionId,
                role == Incidence.Role.INHIBITOR,
                bends));
  }

  public List<Arc> arcs() {
    return List.copyOf(arcs.values());
  }

  public List<Incidence> of(String transitionId) {
    return incidences.getOrDefault(transitionId, List.of());
  }

  public List<Incidence> inputsOf(String transitionId) {
    return of(transitionId).stream().filter(each -> each.role() == Incidence.Role.INPUT).toList();
  }

  /** A mode needs an input, so a source transition gets a token that it always puts back. */
  public Optional<Place> sourceFor(
      String transitionId, String transitionName, @Nullable Position at, Supplier<Color> color) {
    if (!inputsOf(transitionId).isEmpty()) {
      return Optional.empty();
    }
    String id = report.newId(transitionId + ".source");
    String name = transitionName + " source";
    PlaceColor entry =
        PlaceColor.of(report.newId(id + ".token"), color.get().id()).withInitial(Quantity.ONE);
    for (Incidence.Role role : List.of(Incidence.Role.INPUT, Incidence.Role.OUTPUT)) {
      add(role, id, entry.id(), transitionId, Quantity.ONE, List.of());
    }
    report.warn(
        transitionId,
        "Transition \"%s\" has no input, so it was given the place \"%s\", whose token it always puts back."
            .formatted(transitionName, name));
    return Optional.of(
        Place.of(id, name, new PlaceKind.Ordinary(), List.of(entry))
            .withPosition(at == null ? null : new Position(at.x(), at.y() - SOURCE_DISTANCE)));
  }
}
