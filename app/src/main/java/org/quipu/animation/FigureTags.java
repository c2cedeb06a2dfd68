package org.quipu.animation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quipu.captions.Shorthand;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.FigureTag;
import org.quipu.drawing.NodeShape;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Overview;
import org.quipu.results.Resource;

/** Puts the utilisation on each resource, and the response time on the start of each flow. */
public final class FigureTags {
  private static final int MOST_BOTTLENECKS = 50;

  private FigureTags() {}

  public static List<FigureTag> of(
      Diagram diagram, ElementLocator locator, Overview overview, WarningMarks marks) {
    Set<String> bottlenecks =
        Set.copyOf(overview.bottlenecks().stream().limit(MOST_BOTTLENECKS).toList());
    // A subnet, or a place with several pools, wears its busiest resource.
    Map<String, Resource> busiest = new LinkedHashMap<>();
    for (Resource resource : overview.resources()) {
      if (resource.utilisation().value() >= 0) {
        for (NodeShape shape : locator.symbols(diagram, resource)) {
          busiest.merge(
              shape.node().id(),
              resource,
              (one, other) ->
                  other.utilisation().value() > one.utilisation().value() ? other : one);
        }
      }
    }
    List<FigureTag> tags = new ArrayList<>();
    Set<String> named = new HashSet<>();
    busiest.forEach(
        (id, resource) -> {
          String share =
              WarningMarks.marked(
                  Shorthand.percent(resource.utilisation().value()), marks.covers(resource.id()));
          tags.add(
              bottlenecks.contains(resource.name())
                  ? new FigureTag(
                      id,
                      "▲ " + share + (named.add(resource.id()) ? " bottleneck" : ""),
                      FigureTag.Tone.ALARM)
                  : new FigureTag(id, share, FigureTag.Tone.RESOURCE));
        });
    Map<String, Long> starts =
        overview.flows().stream()
            .collect(Collectors.groupingBy(Flow::start, Collectors.counting()));
    for (Flow flow : overview.flows()) {
      double time = flow.responseTime().map(Estimate::value).orElse(Double.NaN);
      if (!Double.isNaN(time)) {
        long together = starts.getOrDefault(flow.start(), 0L);
        String text =
            (together <= 1 ? "response" : flow.color() + (together > 3 ? ":" : ": response"))
                + " "
                + (Shorthand.significant(time, 3) + " " + overview.timeUnit()).strip();
        String marked = WarningMarks.marked(text, marks.covers(flow.figures().id()));
        flow.placeIds().stream()
            .flatMap(id -> locator.symbol(diagram, id).stream())
            .findFirst()
            .ifPresent(
                shape -> tags.add(new FigureTag(shape.node().id(), marked, FigureTag.Tone.FLOW)));
      }
    }
    return tags;
  }
}
