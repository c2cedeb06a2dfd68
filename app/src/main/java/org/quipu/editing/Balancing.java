package org.quipu.editing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quipu.drawing.Box;
import org.quipu.net.Incidence;
import org.quipu.net.Incidence.Role;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.Position;
import org.quipu.net.Transition;

/** Makes copies of some stations, and sends each request to one of them at random. */
public final class Balancing {
  private static final int MOST = 100;

  private Balancing() {}

  /** The original is one of the copies. Selected pools are copied, and others are shared. */
  public static Addition copies(Net net, String pageId, Set<String> selection, int copies) {
    if (copies < 2 || copies > MOST) {
      throw new EditException("The number of copies must be from 2 to " + MOST + ".");
    }
    Rewiring edit = new Rewiring(net, pageId);
    Stretch stretch = new Stretch(net, pageId, selection);
    Set<String> ids = toCopy(edit.page(), stretch, selection);
    Stretch.addGates(edit, stretch.addDoors(edit, first -> "Balancer"), "balance", List.of());
    Net balanced = edit.finish().net();
    Clip clip = Clip.of(balanced, Pages.get(balanced, pageId), ids);
    Box box = Arrangement.extent(clip.part()).orElseThrow();
    double height = box.height() + 120;
    Set<String> below =
        Pages.get(balanced, pageId)
            .nodes()
            .filter(node -> Arrangement.position(node).y() > box.bottom())
            .map(Node::id)
            .collect(Collectors.toSet());
    Net result =
        Pages.update(
            balanced, pageId, page -> Arrangement.move(page, below, 0, height * (copies - 1)));
    List<String> all = new ArrayList<>(ids);
    for (int copy = 1; copy < copies; copy++) {
      Addition pasted = clip.pasteInto(result, pageId, new Position(0, height * copy), true);
      result = recounted(result, pasted, clip);
      all.addAll(pasted.ids());
    }
    return new Addition(result, all);
  }

  private static Set<String> toCopy(Page page, Stretch stretch, Set<String> selection) {
    Set<String> ids = new LinkedHashSet<>();
    stretch.places.forEach(place -> ids.add(place.id()));
    for (Place place : Lists.where(page.places(), one -> selection.contains(one.id()))) {
      if (place.colors().stream().anyMatch(entry -> stretch.usage.isPool(entry.id()))) {
        ids.add(place.id());
      }
    }
    for (Transition transition : page.transitions()) {
      for (Mode mode : transition.modes()) {
        for (Incidence one :
            stretch.inside(mode, Role.INPUT).isEmpty() ? mode.incidences() : List.<Incidence>of()) {
          Place place = stretch.usage.place(one.placeColorId());
          if (ids.contains(place.id()) && !stretch.inside(mode, Role.OUTPUT).contains(one)) {
            throw new EditException(
                "\"%s\" depends on \"%s\" from outside the selection, and could not tell the copies apart. Select the place before it too, or leave \"%2$s\" out."
                    .formatted(transition.name(), place.name()));
          }
        }
      }
      if (!transition.modes().isEmpty()
          && transition.modes().stream().allMatch(stretch::isInterior)) {
        ids.add(transition.id());
      }
    }
    return ids;
  }

  /** A new mode whose rate counts the tokens of a place counts those of its copy. */
  private static Net recounted(Net before, Addition pasted, Clip clip) {
    Set<String> old = Ids.of(before);
    Set<String> fresh = Ids.of(pasted.net());
    fresh.removeAll(old);
    Net net = pasted.net();
    for (int i = 0; i < clip.part().places().size(); i++) {
      String original = clip.part().places().get(i).name();
      String copy = Pages.place(net, pasted.ids().get(i)).orElseThrow().name();
      net = Modes.update(net, fresh, mode -> Quantities.renamePlace(mode, original, copy));
    }
    return net;
  }
}
