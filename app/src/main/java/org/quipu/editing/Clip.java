package org.quipu.editing;

import java.util.List;
import java.util.Set;
import org.quipu.drawing.Points;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Position;

/**
 * Copied nodes and notes.
 *
 * @param source the net that they came from, which has their colours, queues and parameters
 * @param part the copied elements, with every arc that touches one
 */
public record Clip(Net source, Page part) {
  public static Clip of(Net net, Page page, Set<String> ids) {
    return new Clip(
        net,
        new Page(
            List.of(),
            Lists.where(page.places(), place -> ids.contains(place.id())),
            Lists.where(page.transitions(), transition -> ids.contains(transition.id())),
            Lists.where(
                page.arcs(), arc -> ids.contains(arc.sourceId()) || ids.contains(arc.targetId())),
            Lists.where(page.notes(), note -> ids.contains(note.id()))));
  }

  /** The whole top level of a net. */
  public static Clip of(Net net) {
    return new Clip(net, net.page().withColors(List.of()));
  }

  /** A net of nothing but the copied elements and what they refer to. */
  public Net alone() {
    return pasteInto(Net.EMPTY, Pages.TOP, Points.ORIGIN, false).net();
  }

  public boolean isEmpty() {
    return Arrangement.extent(part).isEmpty();
  }

  /**
   * Adds a copy to a page, moved by an offset.
   *
   * @param home whether the net is a version of the source, so that ids mean the same in both. Then
   *     the copies stay joined to nodes that were not copied, and shared queues stay shared.
   */
  public Addition pasteInto(Net net, String pageId, Position offset, boolean home) {
    return new Pasting(this, net, pageId, home).paste(offset);
  }
}
