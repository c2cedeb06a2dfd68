package org.quipu.ui.find;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quipu.analysis.flows.FlowDefinition;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.find.Subject;
import org.quipu.io.qpe.Targets;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;
import org.quipu.simulation.Simulation;

/**
 * What can be asked about a net, with the likeliest question first.
 *
 * @param targets pools, then users and arrival rates, servers, parameters and the rest
 */
record FindOptions(List<Target> targets, List<Subject> subjects, String timeUnit) {
  static final FindOptions NONE = new FindOptions(List.of(), List.of(), "");

  /** A target, with the direction and the range that suit it. */
  record Target(String name, String meaning, boolean least, String from, String to, String step) {
    String title() {
      return meaning.isEmpty() ? name : meaning;
    }
  }

  /** Throws {@link ModelException} if the net has errors. */
  static FindOptions of(Net net) {
    NetStructure structure = Simulation.of(net).structure();
    CompiledNet compiled = structure.net();
    Offer offer = new Offer(Targets.of(net), new Scope(net.parameters()), new LinkedHashMap<>());
    for (ResourceDefinition resource : structure.resources()) {
      if (resource.pool() != CompiledNet.NONE) {
        offer.add(
            field(compiled, resource.pool(), "initial-population"),
            "tokens in " + resource.name(),
            true);
      }
    }
    for (FlowDefinition flow : structure.flows()) {
      if (flow.population() > 0) {
        offer.add(
            field(compiled, flow.start(), "initial-population"),
            "population of " + flow.name(),
            false);
      } else {
        offer.add(field(compiled, flow.start(), "lambda"), "arrival rate of " + flow.name(), false);
      }
    }
    for (ResourceDefinition resource : structure.resources()) {
      if (resource.queue() != CompiledNet.NONE) {
        String queue = compiled.queues().get(resource.queue()).name();
        offer.add(queue + ":number-of-servers", "servers of " + resource.name(), true);
      }
    }
    offer.present.keySet().stream()
        .filter(name -> !name.endsWith(":strategy") && !name.endsWith(":departure-discipline"))
        .forEach(name -> offer.add(name, "", true));
    return new FindOptions(
        List.copyOf(offer.targets.values()), Subject.all(structure), net.annotations().timeUnit());
  }

  private static String field(CompiledNet net, int slot, String attribute) {
    return net.placeOf(slot).name() + ":" + net.slots().get(slot).color().name() + ":" + attribute;
  }

  private record Offer(Map<String, String> present, Scope scope, Map<String, Target> targets) {
    void add(String field, String meaning, boolean least) {
      String text = present.getOrDefault(field, "");
      if (text.isEmpty()) {
        return;
      }
      // Where a parameter gives the field its value, applying the answer must keep that link.
      String parameter = Targets.canonical(text);
      String name = !meaning.isEmpty() && present.containsKey(parameter) ? parameter : field;
      double value = valueOf(text);
      boolean real = value % 1 != 0 || field.matches(".*:(lambda|mean-firing-delay|p1|quantum)");
      if (real && value > 0) {
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(value)) - 1);
        String to =
            BigDecimal.valueOf(4 * value)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        targets.putIfAbsent(
            name, new Target(name, meaning, least, step.toPlainString(), to, step.toPlainString()));
      } else {
        long to = Math.max(least ? 32 : 200, Math.round((least ? 4 : 10) * value));
        targets.putIfAbsent(name, new Target(name, meaning, least, "1", Long.toString(to), "1"));
      }
    }

    private double valueOf(String text) {
      try {
        return scope.valueOf(new Quantity(text));
      } catch (QuantityException noNumber) {
        return 0;
      }
    }
  }
}
