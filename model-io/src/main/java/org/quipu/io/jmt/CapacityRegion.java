package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quipu.net.Quantity;

/** A finite capacity region. */
final class CapacityRegion {
  /**
   * One bound on the jobs inside.
   *
   * @param amounts how much of it a job of each class takes; nothing if the class is absent
   */
  record Limit(String name, Quantity most, Map<CustomerClass, Integer> amounts) {}

  final String name;
  final List<JmtNode> stations = new ArrayList<>();
  final List<Limit> limits = new ArrayList<>();
  final Set<CustomerClass> dropped = new HashSet<>();

  CapacityRegion(String name) {
    this.name = name;
  }

  /** How much of each limit a job takes. */
  List<Integer> amounts(CustomerClass customerClass) {
    return limits.stream().map(limit -> limit.amounts().getOrDefault(customerClass, 0)).toList();
  }
}
