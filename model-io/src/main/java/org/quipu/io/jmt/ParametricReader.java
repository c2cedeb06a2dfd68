package org.quipu.io.jmt;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.quipu.io.imports.Tag;

/** Reads the what-if of a simulation model. It goes in equal steps from the model's own value. */
final class ParametricReader {
  private final Tag tag;
  private final QueueingNetwork network;
  private final Map<String, String> fields = new HashMap<>();
  private final WhatIf whatIf;

  private ParametricReader(Tag tag, QueueingNetwork network) {
    this.tag = tag;
    this.network = network;
    tag.all("field")
        .forEach(field -> fields.put(field.attribute("name"), field.attribute("value")));
    whatIf = new WhatIf(network, text("Type"));
  }

  static void read(Tag tag, QueueingNetwork network) {
    if (tag.attribute("enabled").equalsIgnoreCase("true")) {
      new ParametricReader(tag, network).read();
    }
    tag.skip();
  }

  private void read() {
    CustomerClass of = network.classes.get(text("Class"));
    JmtNode at = network.stations.get(text("Station"));
    boolean all = text("Is single class").equalsIgnoreCase("false");
    String type = text("Type").toLowerCase(Locale.ROOT);
    JmtNode source = of == null ? null : whatIf.sourceOf(of).orElse(null);
    if (type.equals("arrival rates") && all) {
      whatIf.arrivalFactor(steps(1, number("To") / 100));
    } else if (type.equals("arrival rates") && of != null && source != null) {
      whatIf.arrivalRate(source, of, steps(1 / WhatIf.meanAt(source, of), number("To")));
    } else if (type.equals("service times") && at != null && all) {
      whatIf.serviceFactor(at, steps(1, number("To") / 100));
    } else if (type.equals("service times") && at != null && of != null) {
      whatIf.serviceTime(at, of, "serviceTime", 1, steps(WhatIf.meanAt(at, of), number("To")));
    } else if (type.equals("number of customers") && all) {
      whatIf.allCustomers(wholeSteps(network.closedPopulation(), leastTotal()));
    } else if (type.equals("number of customers") && of != null) {
      whatIf.customers(of, wholeSteps(whatIf.population(of), 1));
    } else if (type.equals("population mix") && of != null) {
      whatIf.mix(of, steps(number("From"), number("To")));
    } else if (type.equals("number of servers") && at != null) {
      whatIf.servers(at, wholeSteps(at.servers.literal().orElse(Double.NaN), 1));
    } else if (type.equals("seed")) {
      whatIf.refuse("for runs with other seeds, use replications");
    } else {
      whatIf.refuse("Quipu does not know it, or its class or station is missing");
    }
  }

  private String text(String field) {
    return fields.getOrDefault(field, "");
  }

  private double number(String field) {
    return network.fixed(tag, "what-if's \"" + field + "\"", text(field));
  }

  private List<Double> steps(double from, double to) {
    int count = (int) Math.max(2, Math.min(WhatIf.MOST_STEPS, number("Steps")));
    return IntStream.range(0, count).mapToObj(i -> from + (to - from) * i / (count - 1)).toList();
  }

  /** Multiples of a unit, rounded towards the start. */
  private List<Double> wholeSteps(double from, double unit) {
    long units = (long) ((number("To") - from) / unit);
    return steps(0, (double) units).stream()
        .map(step -> from + unit * (double) (long) (step + Math.signum(step) * 1e-9))
        .toList();
  }

  /** The smallest population in which every closed class has its share in whole customers. */
  private double leastTotal() {
    BigInteger divisor = BigInteger.ZERO;
    for (CustomerClass closed : whatIf.closedClasses()) {
      divisor = divisor.gcd(BigInteger.valueOf((long) whatIf.population(closed)));
    }
    return network.closedPopulation() / divisor.doubleValue();
  }
}
