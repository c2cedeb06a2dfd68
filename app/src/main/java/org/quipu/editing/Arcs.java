package org.quipu.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Page;
import org.quipu.net.Position;
import org.quipu.net.Quantity;

/** Changes arcs together with the incidences that they stand for. */
public final class Arcs {
  private Arcs() {}

  static Page without(Page page, Set<String> ids) {
    Page changed = page;
    for (Arc arc : page.arcs()) {
      // An arc that goes with one of its nodes loses its incidences anyway.
      if (ids.contains(arc.id())
          && !ids.contains(arc.sourceId())
          && !ids.contains(arc.targetId())) {
        changed = updateIncidences(changed, arc, incidence -> null);
      }
    }
    return changed.withArcs(Lists.without(page.arcs(), arc -> ids.contains(arc.id())));
  }

  /** Sets the number of tokens for every mode and colour that uses an arc. */
  public static Page setCount(Page page, Arc arc, Quantity count) {
    return updateIncidences(page, arc, incidence -> incidence.withCount(count));
  }

  /** Makes an arc an input, an output or an inhibitor of its transition, turning it if need be. */
  public static Page setRole(Page page, Arc arc, Incidence.Role role) {
    Attachment old = Attachment.of(page, arc).orElse(null);
    if (old == null || old.role() == role) {
      return page;
    }
    if (Attachment.around(page, old.transition().id()).stream()
        .anyMatch(other -> other.role() == role && other.place().equals(old.place()))) {
      throw new EditException(
          "\"%s\" and \"%s\" already have such an arc."
              .formatted(old.place().name(), old.transition().name()));
    }
    boolean turns = role == Incidence.Role.OUTPUT || old.role() == Incidence.Role.OUTPUT;
    List<Position> backwards = new ArrayList<>(arc.bends());
    Collections.reverse(backwards);
    Arc changed =
        (turns ? Arc.of(arc.id(), arc.targetId(), arc.sourceId()).withBends(backwards) : arc)
            .withInhibitor(role == Incidence.Role.INHIBITOR);
    return update(
        updateIncidences(page, arc, incidence -> incidence.withRole(role)),
        Set.of(arc.id()),
        same -> changed);
  }

  public static Page update(Page page, Set<String> ids, UnaryOperator<Arc> change) {
    return page.withArcs(Lists.mapWhere(page.arcs(), arc -> ids.contains(arc.id()), change));
  }

  /** Changes a copy of an arc's bend points. */
  public static Page bend(Page page, String id, Consumer<List<Position>> change) {
    return update(
        page,
        Set.of(id),
        arc -> {
          List<Position> bends = new ArrayList<>(arc.bends());
          change.accept(bends);
          return arc.withBends(bends);
        });
  }

  private static Page updateIncidences(
      Page page, Arc arc, Function<Incidence, @Nullable Incidence> change) {
    Attachment attachment = Attachment.of(page, arc).orElse(null);
    if (attachment == null) {
      return page;
    }
    Function<Incidence, Stream<Incidence>> replace =
        old -> Stream.ofNullable(attachment.carries(old) ? change.apply(old) : old);
    return page.withTransitions(
        Lists.mapWhere(
            page.transitions(),
            owner -> owner.id().equals(attachment.transition().id()),
            owner -> Modes.withIncidences(owner, all -> all.stream().flatMap(replace).toList())));
  }
}
