package org.quipu.editing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.quipu.net.Color;
import org.quipu.net.Net;

/** Edits the colours of tokens. */
public final class Colors {
  /** Okabe and Ito's palette, which colour-blind viewers can tell apart. */
  private static final List<String> PALETTE =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#f0e442", "#777777");

  /** For nets whose own colours are close to all of the palette. */
  private static final List<String> FURTHER =
      List.of(
          "#e6194b", "#7b3fe4", "#00c8c8", "#1f2fd0", "#ff9ec4", "#7a0030", "#2e6b00", "#b8a6ff");

  /** Colours nearer than this, by {@link #distance}, are hard to tell apart as small dots. */
  private static final double ALIKE = 130;

  private Colors() {}

  /** The first colour of the palette that is like none in use, or else the least like them. */
  static String freshRgb(List<String> used) {
    ToDoubleFunction<String> apart =
        rgb -> used.stream().mapToDouble(other -> distance(rgb, other)).min().orElse(ALIKE);
    return Collections.max(
        Lists.concat(PALETTE, FURTHER),
        Comparator.<String>comparingDouble(rgb -> Math.min(ALIKE, apart.applyAsDouble(rgb)))
            .thenComparingInt(rgb -> -Collections.frequency(used, rgb)));
  }

  /** In RGB, weighted roughly as the eye does. */
  private static double distance(String one, String other) {
    if (!other.matches("#\\p{XDigit}{6}")) {
      return ALIKE;
    }
    int[] weights = {3, 4, 2};
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      int from = 1 + 2 * i;
      int gap =
          Integer.parseInt(one, from, from + 2, 16) - Integer.parseInt(other, from, from + 2, 16);
      sum += weights[i] * gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** Adds a colour that a page and those inside it can use. */
  public static Addition add(Net net, String pageId) {
    return add(net, pageId, freeName(net));
  }

  private static String freeName(Net net) {
    return Names.unique(
        "class " + (Pages.colors(net).count() + 1), Pages.colors(net).map(Color::name));
  }

  static Addition add(Net net, String pageId, String name) {
    Color color =
        new Color(
            new Ids(net).next("color"),
            Names.unique(name, Pages.colors(net).map(Color::name)),
            freshRgb(Pages.colors(net).map(Color::rgb).toList()),
            "");
    return new Addition(
        Pages.update(net, pageId, page -> page.withColors(Lists.plus(page.colors(), color))),
        color.id());
  }

  public static Optional<Color> find(Net net, String id) {
    return Pages.colors(net).filter(color -> color.id().equals(id)).findFirst();
  }

  public static String name(Net net, String id) {
    return find(net, id).map(Color::name).orElse("?");
  }

  public static Net update(Net net, String id, UnaryOperator<Color> change) {
    return Pages.updateAll(
        net,
        page ->
            page.withColors(Lists.mapWhere(page.colors(), color -> color.id().equals(id), change)));
  }

  public static Net rename(Net net, String id, String text) {
    String name =
        Names.checked(
            text, Pages.colors(net).filter(color -> !color.id().equals(id)).map(Color::name));
    Net counted =
        Pages.colors(net)
            .filter(color -> color.id().equals(id))
            .findFirst()
            .map(color -> Quantities.renameColor(net, color.name(), name))
            .orElse(net);
    return update(counted, id, color -> color.withName(name));
  }

  /** Also takes the colour out of places, modes, probes and run configurations. */
  public static Net delete(Net net, String id) {
    return References.mended(
        Pages.updateAll(
            net,
            page -> page.withColors(Lists.without(page.colors(), color -> color.id().equals(id)))));
  }
}
