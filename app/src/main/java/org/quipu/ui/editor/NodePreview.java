package org.quipu.ui.editor;

import java.util.List;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Notation;
import org.quipu.drawing.Surface;
import org.quipu.editing.NodeKind;
import org.quipu.net.Node;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** The faint symbol of a node that is about to be added. */
final class NodePreview {
  private NodePreview() {}

  static NodeShape paint(Surface surface, NodeKind kind, Position at) {
    Node node =
        switch (kind) {
          case PLACE -> Place.of("", "", new PlaceKind.Ordinary(), List.of());
          case QUEUEING_PLACE -> Place.of("", "", new PlaceKind.Queueing("", false), List.of());
          case SUBNET -> Place.of("", "", new PlaceKind.Subnet(Page.EMPTY), List.of());
          case IMMEDIATE -> Transition.of("", "", Timing.IMMEDIATE, List.of());
          case TIMED -> Transition.of("", "", Timing.SINGLE_SERVER, List.of());
        };
    NodeShape shape = new NodeShape(node, at);
    new Notation(surface.painter(), surface.palette().faded(0.35), surface.zoom()).symbol(shape);
    return shape;
  }
}
