package org.quipu.ui.live.run;

import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.quipu.net.Annotations;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;

/** A net without its drawing and labels, so that two nets that run alike are equal. */
public final class Behaviour {
  private Behaviour() {}

  public static Net of(Net net) {
    Annotations said = net.annotations();
    return net.withPage(undrawn(net.page()))
        .withDescription("")
        .withAnnotations(
            new Annotations(
                "",
                said.losses(),
                said.roles(),
                new TreeMap<>(),
                new TreeSet<>(),
                said.omissions(),
                new TreeMap<>(),
                List.of()));
  }

  private static Page undrawn(Page page) {
    return new Page(
        page.colors().stream().map(color -> color.withRgb("").withDescription("")).toList(),
        page.places().stream().map(Behaviour::undrawn).toList(),
        page.transitions().stream().map(transition -> transition.withPosition(null)).toList(),
        List.of(),
        List.of());
  }

  private static Place undrawn(Place place) {
    return place.kind() instanceof PlaceKind.Subnet subnet
        ? place.withPosition(null).withKind(new PlaceKind.Subnet(undrawn(subnet.page())))
        : place.withPosition(null);
  }
}
