package org.quipu.analysis.productform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quipu.analysis.figures.Measures;
import org.quipu.analysis.figures.Solution;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.productform.Network.Route;
import org.quipu.analysis.productform.Network.Station;
import org.quipu.compile.CompiledNet;
import org.quipu.results.Finding;

/** Solves a product-form network, one independent part at a time. */
public final class ProductForm {
  private final CompiledNet net;
  private final Network network;
  private final Traffic traffic;
  private final Measures figures;
  private final Occupancies occupancies;

  /** Chains that meet at a station point towards one of them, which stands for their part. */
  private final int[] parents;

  private ProductForm(CompiledNet net, Budget budget) {
    this.net = net;
    network = new Network(net);
    traffic = new Traffic(net, network, budget);
    figures = new Measures(net);
    occupancies = new Occupancies(figures, network);
    parents = IntStream.range(0, traffic.populations().size()).toArray();
  }

  /**
   * Solves a net.
   *
   * @throws NotApplicable if it is not such a network, or has no steady state
   * @throws LimitReached if it is too large
   */
  public static Solution solve(CompiledNet net, Budget budget) {
    budget.progress().accept("Solving the product form");
    ProductForm form = new ProductForm(net, budget);
    double[] scales = new double[form.parents.length];
    for (Subnetwork.Part part : form.parts()) {
      double[] own = new Subnetwork(form.traffic, part, form.occupancies, budget).solve();
      for (int i = 0; i < own.length; i++) {
        scales[part.chains().get(i)] = own[i];
      }
    }
    form.addFlows(scales);
    List<Finding> findings = new ArrayList<>();
    findings.add(
        new Finding(Finding.Kind.NOTE, "", "Solved as " + form.kind() + " product-form network."));
    form.addSinks(findings);
    form.occupancies.finish();
    return new Solution(form.figures.structure(), form.figures.locations(true), findings, true);
  }

  private String kind() {
    long sourceLoops =
        network.sourceRates().keySet().stream()
            .map(mode -> net.modes().get(mode).inputs().get(0).slot())
            .filter(slot -> net.slots().get(slot).initial() > 0)
            .distinct()
            .count();
    return sourceLoops == 0 ? "a closed" : sourceLoops == parents.length ? "an open" : "a mixed";
  }

  private Collection<Subnetwork.Part> parts() {
    List<Integer> chainAt = new ArrayList<>();
    BitSet limited = new BitSet();
    for (Station station : network.stations()) {
      int root = Traffic.OPEN;
      for (int stop : station.stops()) {
        limited.set(stop);
        int other = root(traffic.chain(stop));
        if (root == Traffic.OPEN) {
          root = other;
        } else if (other != Traffic.OPEN) {
          parents[other] = root;
        }
      }
      chainAt.add(root);
    }
    Map<Integer, Subnetwork.Part> parts = new LinkedHashMap<>();
    IntFunction<Subnetwork.Part> partOf =
        chain ->
            parts.computeIfAbsent(
                root(chain),
                key ->
                    new Subnetwork.Part(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    for (int chain = 0; chain < parents.length; chain++) {
      partOf.apply(chain).chains().add(chain);
    }
    for (int i = 0; i < chainAt.size(); i++) {
      partOf.apply(chainAt.get(i)).stations().add(network.stations().get(i));
    }
    for (int stop = 0; stop < network.outside(); stop++) {
      if (!limited.get(stop) && traffic.demand(stop) > 0) {
        partOf.apply(traffic.chain(stop)).delays().add(stop);
      }
    }
    return parts.values();
  }

  private int root(int chain) {
    int root = chain;
    while (root != Traffic.OPEN && parents[root] != root) {
      root = parents[root];
    }
    return root;
  }

  private void addFlows(double[] scales) {
    double[] work = new double[net.slots().size()];
    for (int stop = 0; stop < network.outside(); stop++) {
      double flow =
          traffic.visits(stop)
              * (traffic.chain(stop) == Traffic.OPEN ? 1 : scales[traffic.chain(stop)]);
      for (Route route : network.routes(stop)) {
        if (route.mode() != CompiledNet.NONE) {
          figures.addStarts(route.mode(), flow * route.probability());
          figures.addFirings(route.mode(), flow * route.probability());
        }
      }
      if (stop >= network.queued(0) && stop < network.firing(0)) {
        figures.addServices(network.slotOf(stop), flow);
        work[network.slotOf(stop)] = flow * network.meanTime(stop);
      }
    }
    for (CompiledNet.FlatQueue queue : net.queues()) {
      List<Integer> slots = net.slotsOf(queue);
      figures.setBusyServers(slots, slots.stream().mapToDouble(slot -> work[slot]).sum());
    }
  }

  private void addSinks(List<Finding> findings) {
    for (int slot = 0; slot < net.slots().size(); slot++) {
      if (!network.isSink(slot)) {
        continue;
      }
      if (traffic.visits(network.available(slot)) > 0 || traffic.collectsInitialTokens(slot)) {
        figures.markGrowing(slot);
        findings.add(
            new Finding(
                Finding.Kind.NOTE,
                net.placeOf(slot).id(),
                "Nothing takes tokens from "
                    + net.describe(slot)
                    + ", so no mean population is given for it."));
      } else if (net.slots().get(slot).initial() > 0) {
        figures.addPopulation(slot, false, (double) net.slots().get(slot).initial());
        occupancies.markAlwaysOccupied(network.available(slot));
      }
    }
  }
}
