package org.quipu.editing;

import org.quipu.net.Node;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** The kinds of node in the palette. */
public enum NodeKind {
  PLACE("Ordinary Place", "Place 1"),
  QUEUEING_PLACE("Queueing Place", "Station 1"),
  SUBNET("Subnet Place", "Subnet 1"),
  IMMEDIATE("Immediate Transition", "Transition 1"),
  TIMED("Timed Transition", "Delay 1");

  private final String title;
  final String firstName;

  NodeKind(String title, String firstName) {
    this.title = title;
    this.firstName = firstName;
  }

  public static NodeKind of(Node node) {
    if (node instanceof Place place) {
      return place.kind() instanceof PlaceKind.Ordinary
          ? PLACE
          : place.kind() instanceof PlaceKind.Queueing ? QUEUEING_PLACE : SUBNET;
    }
    return ((Transition) node).timing() == Timing.IMMEDIATE ? IMMEDIATE : TIMED;
  }

  public String title() {
    return title;
  }
}
