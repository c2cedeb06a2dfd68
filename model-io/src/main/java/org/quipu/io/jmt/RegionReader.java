package org.quipu.io.jmt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.quipu.io.imports.Tag;
import org.quipu.net.Quantity;

/** Reads a finite capacity region: its stations, and its limits on jobs and on memory. */
final class RegionReader {
  private final Tag tag;
  private final QueueingNetwork network;
  private final CapacityRegion region;

  private RegionReader(Tag tag, QueueingNetwork network) {
    this.tag = tag;
    this.network = network;
    region = new CapacityRegion(tag.attribute("name"));
  }

  static void read(Tag tag, QueueingNetwork network) {
    new RegionReader(tag, network).read();
  }

  private void read() {
    network.report.became(tag, "", "region \"" + region.name + "\"");
    tag.skip("type");
    for (Tag member : tag.all("regionnode")) {
      JmtNode station = network.station(member, member.attribute("nodeName"));
      if (station.region != null && !station.region.equals(region)) {
        network.lacks(station, "it is in two regions, and the net has it in the last one only.");
      }
      station.region = region;
      region.stations.add(station);
    }
    for (Tag rule : tag.all("droprules")) {
      CustomerClass of = network.customerClass(rule, rule.attribute("jobClass"));
      if (rule.attribute("dropThisClass").equalsIgnoreCase("true")) {
        region.dropped.add(of);
      }
    }
    Map<String, Set<CustomerClass>> groups = new HashMap<>();
    for (Tag list : tag.all("groupclasslist")) {
      for (Tag member : list.all("groupclass")) {
        groups
            .computeIfAbsent(member.attribute("jobGroup"), unused -> new HashSet<>())
            .add(network.customerClass(member, member.attribute("jobClass")));
      }
    }
    readLimits("constraint", "maxJobs", "room", amounts("classweight", "weight"), groups);
    readLimits("memoryconstraint", "maxMemory", "memory", amounts("classsize", "size"), groups);
  }

  private Map<CustomerClass, Integer> amounts(String element, String attribute) {
    Map<CustomerClass, Integer> amounts = new HashMap<>();
    network.classes.values().forEach(each -> amounts.put(each, 1));
    for (Tag amount : tag.all(element)) {
      amounts.put(
          network.customerClass(amount, amount.attribute("jobClass")),
          network.whole(amount, attribute + " in a region", amount.attribute(attribute)));
    }
    return amounts;
  }

  private void readLimits(
      String element,
      String most,
      String name,
      Map<CustomerClass, Integer> amounts,
      Map<String, Set<CustomerClass>> groups) {
    for (Tag limit : tag.all("global" + element)) {
      add(limit, most, name, amounts, amounts.keySet());
    }
    for (Tag limit : tag.all("class" + element)) {
      CustomerClass of = network.customerClass(limit, limit.attribute("jobClass"));
      add(limit, most + "PerClass", name + " for " + of.name(), amounts, Set.of(of));
    }
    for (Tag limit : tag.all("group" + element)) {
      String group = limit.attribute("jobGroup");
      add(
          limit,
          most + "PerGroup",
          name + " for the group " + group,
          amounts,
          groups.getOrDefault(group, Set.of()));
    }
  }

  private void add(
      Tag limit,
      String attribute,
      String name,
      Map<CustomerClass, Integer> amounts,
      Set<CustomerClass> bound) {
    Quantity most = network.limit(limit, attribute, limit.attribute(attribute));
    if (most != null) {
      Map<CustomerClass, Integer> taken = new HashMap<>(amounts);
      taken.keySet().retainAll(bound);
      region.limits.add(new CapacityRegion.Limit(name, most, taken));
    }
  }
}
