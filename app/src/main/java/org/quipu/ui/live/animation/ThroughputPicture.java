package org.quipu.ui.live.animation;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quipu.animation.ElementLocator;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.Surface;
import org.quipu.execution.RoundSnapshot;
import org.quipu.net.Position;
import org.quipu.results.Overview;
import org.quipu.results.Resource;

/**
 * A run at full speed, where single tokens cannot be seen: arcs as wide as their throughput, with a
 * sample of their tokens, and resources coloured by their utilisation.
 */
final class ThroughputPicture {
  private static final double WIDEST = 13;
  private static final double DOT_SPEED = 70;
  private static final int MOST_DOTS = 700;

  private static final int COOL = 0xfffee391;
  private static final int WARM = 0xfffe9929;
  private static final int HOT = 0xffcb181d;

  /** The tokens that pass along one arc per unit of time, by colour. */
  private record ArcThroughput(ArcShape arc, Map<Integer, Double> rates) {
    double total() {
      return rates.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Successive dots get colours in proportion to their rates. */
    int colourOf(long dot) {
      double left = Math.floorMod(dot * 618, 1000) / 1000.0 * total();
      for (Map.Entry<Integer, Double> rate : rates.entrySet()) {
        left -= rate.getValue();
        if (left < 0) {
          return rate.getKey();
        }
      }
      return Rgb.BLACK;
    }
  }

  private final Diagram diagram;
  private final ElementLocator locator;

  private final Map<String, ArcThroughput> throughputs = new LinkedHashMap<>();
  private final IdentityHashMap<NodeShape, Double> heat = new IdentityHashMap<>();

  private final double greatest;

  ThroughputPicture(
      Diagram diagram, ElementLocator locator, RoundSnapshot snapshot, Overview overview) {
    this.diagram = diagram;
    this.locator = locator;
    CompiledNet net = locator.net();
    double[] rates = firingRates(net, snapshot);
    for (int mode = 0; mode < rates.length; mode++) {
      FlatMode flat = net.modes().get(mode);
      addCurrents(mode, flat.inputs(), true, rates[mode]);
      addCurrents(mode, flat.outputs(), false, rates[mode]);
    }
    greatest = throughputs.values().stream().mapToDouble(ArcThroughput::total).max().orElse(1);
    for (Resource resource : overview.resources()) {
      double utilisation = resource.utilisation().value();
      List<NodeShape> symbols = utilisation > 0 ? locator.symbols(diagram, resource) : List.of();
      symbols.stream()
          .filter(shape -> !diagram.isFaded(shape.node().id()))
          .forEach(shape -> heat.merge(shape, utilisation, Math::max));
    }
  }

  /** For the widths of arcs: firings per unit of time, by the clock of each mode's process. */
  private static double[] firingRates(CompiledNet net, RoundSnapshot snapshot) {
    double[] rates = new double[net.modes().size()];
    for (int lp = 0; lp < snapshot.processes().size(); lp++) {
      double clock = snapshot.processes().get(lp).clock();
      for (int transition : snapshot.partition().parts().get(lp).transitions()) {
        for (int mode : net.transitions().get(transition).modes()) {
          rates[mode] = clock > 0 ? snapshot.firings().get(mode) / clock : 0;
        }
      }
    }
    return rates;
  }

  private void addCurrents(int mode, List<Tokens> sides, boolean input, double rate) {
    for (Tokens tokens : rate > 0 ? sides : List.<Tokens>of()) {
      int colour = diagram.tokenColour(locator.net().slots().get(tokens.slot()).color().id());
      locator
          .arc(diagram, mode, tokens.slot(), input)
          .filter(arc -> !diagram.isFaded(arc.arc().id()))
          .map(
              arc ->
                  throughputs.computeIfAbsent(
                      arc.arc().id(), id -> new ArcThroughput(arc, new LinkedHashMap<>())))
          .ifPresent(current -> current.rates().merge(colour, rate * tokens.count(), Double::sum));
    }
  }

  /** Paints the parts that change slowly, under the net. */
  void paintBackground(Surface surface) {
    int band = Rgb.blend(surface.palette().background(), surface.palette().accent(), 0.4);
    for (ArcThroughput current : throughputs.values()) {
      if (surface.visible().intersects(current.arc().box())) {
        double width = 1.5 + (WIDEST - 1.5) * current.total() / greatest;
        surface.painter().path(current.arc().points(), Pen.stroke(band, width));
      }
    }
    heat.forEach(
        (shape, utilisation) -> {
          if (surface.visible().grown(40).contains(shape.centre())) {
            paintHeat(surface, shape.centre(), utilisation);
          }
        });
  }

  private static void paintHeat(Surface surface, Position centre, double utilisation) {
    int colour =
        utilisation < 0.6
            ? Rgb.blend(COOL, WARM, utilisation / 0.6)
            : Rgb.blend(WARM, HOT, (utilisation - 0.6) / 0.4);
    surface.painter().circle(centre, NodeShape.RADIUS + 2 + 6 * utilisation, Pen.fill(colour));
  }

  /** Dots come closer together on busier arcs. Rounding the gap keeps them from jittering. */
  void paintTokens(Surface surface, double seconds) {
    double radius = Math.max(3.6, 2 / surface.zoom());
    int budget = MOST_DOTS;
    for (ArcThroughput current : throughputs.values()) {
      ArcShape arc = current.arc();
      if (budget <= 0 || !surface.visible().intersects(arc.box())) {
        continue;
      }
      double rarity = Math.min(4, Math.floor(Math.log(1.4 * greatest / current.total())));
      double gap = 12 * radius * Math.pow(1.6, rarity);
      double travelled =
          seconds * DOT_SPEED * radius / 3.6 + Math.floorMod(arc.arc().id().hashCode() * 37, 997);
      double length = arc.length();
      for (long dot = (long) (travelled / gap); travelled - dot * gap < length; dot--, budget--) {
        Position at = arc.pointAt((travelled - dot * gap) / length);
        surface.painter().circle(at, radius, Pen.fill(current.colourOf(dot)));
      }
    }
  }
}
