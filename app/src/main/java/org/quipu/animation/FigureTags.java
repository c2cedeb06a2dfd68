package org.quipu.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.captions.Part;
import org.quipu.captions.Shorthand;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.FigureTag;
import org.quipu.drawing.NodeShape;
import org.quipu.io.results.WarningMarks;
import org.quipu.results.Estimate;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;

/**
 * Puts the utilisation on each resource, and times on the start of each flow and the end of each
 * probe.
 */
public final class FigureTags {
  /** Where more resources tie, only the busiest spells out what their mark means. */
  private static final int MOST_NAMED = 3;

  private FigureTags() {}

  /**
   * The tags of a page.
   *
   * @param locations the results among which those of the probes are; none before the first
   *     estimates
   */
  public static List<FigureTag> of(
      Diagram diagram,
      ElementLocator locator,
      Overview overview,
      List<Location> locations,
      WarningMarks marks) {
    return Stream.of(
            resources(diagram, locator, overview, marks),
            flows(diagram, locator, overview, marks),
            probes(diagram, locator, locations, overview.timeUnit(), marks))
        .flatMap(List::stream)
        .toList();
  }

  private static List<FigureTag> resources(
      Diagram diagram, ElementLocator locator, Overview overview, WarningMarks marks) {
    Set<String> bottlenecks = Set.copyOf(overview.bottlenecks());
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
          if (bottlenecks.contains(resource.name())) {
            boolean spelt =
                !diagram.isFaded(id)
                    && (named.isEmpty() || bottlenecks.size() <= MOST_NAMED)
                    && named.add(resource.id());
            String brief = "▲ " + share;
            tags.add(
                new FigureTag(
                    id, brief + (spelt ? " bottleneck" : ""), brief, FigureTag.Tone.ALARM));
          } else {
            tags.add(new FigureTag(id, share, FigureTag.Tone.RESOURCE));
          }
        });
    return tags;
  }

  /** A time on any other place than the flow's start would be read as that of another flow. */
  private static List<FigureTag> flows(
      Diagram diagram, ElementLocator locator, Overview overview, WarningMarks marks) {
    Map<String, Long> starts =
        overview.flows().stream()
            .collect(Collectors.groupingBy(Flow::start, Collectors.counting()));
    Part focus = diagram.style().focus();
    List<FigureTag> tags = new ArrayList<>();
    for (Flow flow : overview.flows()) {
      String id = flow.figures().id();
      String startId = flow.placeIds().isEmpty() ? "" : flow.placeIds().get(0);
      NodeShape start = locator.symbol(diagram, startId).orElse(null);
      String time = meanTime(flow.figures(), overview.timeUnit(), marks);
      if (start != null
          && !time.isEmpty()
          && (focus == null || focus.includesFlow(id, diagram.style().roles()))) {
        boolean alone =
            starts.getOrDefault(flow.start(), 0L) == 1 && start.node().id().equals(startId);
        String name = alone ? "" : flow.name() + ": ";
        tags.add(
            new FigureTag(
                start.node().id(),
                name + "response " + time,
                (alone ? "R " : name) + time,
                FigureTag.Tone.FLOW));
      }
    }
    return tags;
  }

  private static List<FigureTag> probes(
      Diagram diagram,
      ElementLocator locator,
      List<Location> locations,
      String unit,
      WarningMarks marks) {
    Map<String, Integer> ends = new HashMap<>();
    locator.net().probes().forEach(probe -> ends.put(probe.id(), probe.endPlace()));
    List<FigureTag> tags = new ArrayList<>();
    for (Location probe : locations) {
      Integer end = probe.kind() == LocationKind.PROBE ? ends.get(probe.id()) : null;
      String time = end == null ? "" : meanTime(probe, unit, marks);
      if (end != null && !time.isEmpty()) {
        String text = probe.name() + ": " + time;
        locator
            .place(diagram, end)
            .ifPresent(
                shape -> tags.add(new FigureTag(shape.node().id(), text, FigureTag.Tone.FLOW)));
      }
    }
    return tags;
  }

  /** Empty if there is none. */
  private static String meanTime(Location figures, String unit, WarningMarks marks) {
    Estimate time = figures.metrics().get(Metric.MEAN_RESIDENCE_TIME);
    return time == null || Double.isNaN(time.value())
        ? ""
        : WarningMarks.marked(
            (Shorthand.significant(time.value(), 3) + " " + unit).strip(),
            marks.covers(figures.id()));
  }
}
