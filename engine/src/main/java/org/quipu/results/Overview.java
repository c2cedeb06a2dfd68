package org.quipu.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The results in terms of requests and resources, with which every report begins.
 *
 * @param resources the busiest first
 * @param bottlenecks the names of the busiest resource and those that cannot be told from it
 * @param loadFactor by how much the load could grow before a resource is full
 * @param remark why there are no flows, in sentences; otherwise empty
 * @param timeUnit empty if the model names none
 * @param within the times for which the shares of the requests were asked
 * @param measures the figures that the model asks for
 */
public record Overview(
    List<Flow> flows,
    List<Resource> resources,
    List<String> bottlenecks,
    @Nullable Estimate loadFactor,
    String remark,
    String timeUnit,
    List<Double> within,
    List<Measured> measures) {
  public static final Overview EMPTY = new Overview(List.of(), List.of(), List.of(), null, "", "");

  public Overview {
    flows = List.copyOf(flows);
    resources = List.copyOf(resources);
    bottlenecks = List.copyOf(bottlenecks);
    within = List.copyOf(within);
    measures = List.copyOf(measures);
  }

  public Overview(
      List<Flow> flows,
      List<Resource> resources,
      List<String> bottlenecks,
      @Nullable Estimate loadFactor,
      String remark,
      String timeUnit) {
    this(flows, resources, bottlenecks, loadFactor, remark, timeUnit, List.of(), List.of());
  }

  public Overview withWithin(List<Double> times) {
    return new Overview(
        flows, resources, bottlenecks, loadFactor, remark, timeUnit, times, measures);
  }

  public Overview withMeasures(List<Measured> figures) {
    return new Overview(
        flows, resources, bottlenecks, loadFactor, remark, timeUnit, within, figures);
  }
}
