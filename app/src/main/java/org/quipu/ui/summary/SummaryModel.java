package org.quipu.ui.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quipu.editing.Addition;
import org.quipu.editing.Annotating;
import org.quipu.editing.Pages;
import org.quipu.editing.ProbePlacement;
import org.quipu.editing.Queues;
import org.quipu.io.results.JoinedWarnings;
import org.quipu.io.results.OverviewText;
import org.quipu.io.results.WarningMarks;
import org.quipu.net.Annotations;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.Quantity;
import org.quipu.net.Transition;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Flow;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.ui.document.Document;

/**
 * The view model of the summary. Names of flows and the unit are those that the document has now,
 * since changing them needs no new run.
 *
 * @param earlier the figures to compare with, or {@link Overview#EMPTY}
 * @param locations those of the results, of which the probes are shown
 */
public record SummaryModel(
    Document document,
    Overview overview,
    Overview earlier,
    List<Finding> findings,
    List<Location> locations,
    List<Location> earlierLocations) {
  private static final int MOST_OFFERED = 30;

  /** One thing that can be done about a remark. */
  public record Option(String title, Runnable run) {}

  /** Why a figure is missing, with the title and the options of a button that would mend it. */
  public record Remark(String text, String offer, List<Option> options) {}

  private Annotations annotations() {
    return document.net().annotations();
  }

  private Stream<Flow> shownFlows() {
    return overview.flows().stream()
        .filter(flow -> !annotations().hiddenFlows().contains(flow.figures().id()));
  }

  public List<SummaryRow> flows() {
    Map<String, Map<Metric, Estimate>> before = new HashMap<>();
    earlier.flows().forEach(flow -> before.put(flow.figures().id(), flow.figures().metrics()));
    WarningMarks marks = WarningMarks.of(findings);
    return shownFlows()
        .map(
            flow -> {
              String id = flow.figures().id();
              return new SummaryRow(
                  id,
                  annotations().flowNames().getOrDefault(id, flow.name()),
                  flow.figures().metrics(),
                  before.getOrDefault(id, Map.of()),
                  flow.placeIds(),
                  false,
                  marks);
            })
        .toList();
  }

  /** A row for each colour that a probe has timed. */
  public List<SummaryRow> probes() {
    WarningMarks marks = WarningMarks.of(findings);
    List<SummaryRow> rows = new ArrayList<>();
    for (Location probe : probesIn(locations).toList()) {
      List<String> ends =
          document.net().probes().stream()
              .filter(one -> one.id().equals(probe.id()))
              .flatMap(one -> Stream.of(one.startPlaceId(), one.endPlaceId()))
              .toList();
      for (ColorResults color : probe.colors()) {
        Map<Metric, Estimate> before =
            probesIn(earlierLocations)
                .filter(one -> one.id().equals(probe.id()))
                .flatMap(one -> one.colors().stream())
                .filter(one -> one.id().equals(color.id()))
                .map(ColorResults::metrics)
                .findFirst()
                .orElse(Map.of());
        String name =
            probe.name() + (probe.colors().size() > 1 ? ", " + color.name() : "") + " (probe)";
        rows.add(new SummaryRow(probe.id(), name, color.metrics(), before, ends, false, marks));
      }
    }
    return rows;
  }

  private static Stream<Location> probesIn(List<Location> all) {
    return all.stream().filter(location -> location.kind() == LocationKind.PROBE);
  }

  /** Only a flow can be renamed or hidden here. */
  public boolean isFlow(SummaryRow row) {
    return shownFlows().anyMatch(flow -> flow.figures().id().equals(row.id()));
  }

  /** The busiest first. */
  public List<SummaryRow> resources() {
    Map<String, Map<Metric, Estimate>> before = new HashMap<>();
    earlier
        .resources()
        .forEach(resource -> before.put(resource.id(), resource.figures().metrics()));
    WarningMarks marks = WarningMarks.of(findings);
    Set<String> bottlenecks = new HashSet<>(overview.bottlenecks());
    return overview.resources().stream()
        .map(
            resource ->
                new SummaryRow(
                    resource.id(),
                    resource.name() + (resource.kind() == Resource.Kind.POOL ? " (pool)" : ""),
                    resource.figures().metrics(),
                    before.getOrDefault(resource.id(), Map.of()),
                    List.of(resource.id()),
                    bottlenecks.contains(resource.name()),
                    marks))
        .toList();
  }

  /** Whether a column of flows has anything to say. */
  public boolean shows(Metric metric) {
    return metric == Metric.DEPARTURE_THROUGHPUT
        || metric == Metric.MEAN_RESIDENCE_TIME
        || Stream.concat(
                Stream.concat(shownFlows(), earlier.flows().stream())
                    .map(flow -> flow.figures().metrics()),
                probesIn(locations)
                    .flatMap(probe -> probe.colors().stream())
                    .map(ColorResults::metrics))
            .map(figures -> figures.get(metric))
            .anyMatch(
                figure -> figure != null && (metric != Metric.LOSS_RATE || figure.value() > 0));
  }

  public String withUnit(String title, Metric metric) {
    return OverviewText.withUnit(title, metric, annotations().timeUnit());
  }

  public String bottleneck() {
    return new OverviewText(overview, "±", WarningMarks.of(findings)).bottleneck();
  }

  /** The name and the figure of each measure that the model asks for. */
  public List<List<String>> measures() {
    return new OverviewText(overview, "±", WarningMarks.of(findings)).measures().rows();
  }

  public List<String> warnings() {
    return JoinedWarnings.of(findings);
  }

  public List<Remark> remarks() {
    List<Remark> remarks = new ArrayList<>();
    if (!overview.remark().isEmpty()) {
      remarks.add(new Remark(overview.remark(), "Mark a think place", thinkPlaces()));
    }
    shownFlows()
        .filter(flow -> !flow.remark().isEmpty())
        .limit(MOST_OFFERED)
        .forEach(
            flow ->
                remarks.add(
                    new Remark(
                        "Flow \"" + flow.name() + "\": " + flow.remark(),
                        "Measure time to",
                        probeEnds(flow))));
    return remarks;
  }

  /** A think place holds the population, so places with initial tokens come first. */
  private List<Option> thinkPlaces() {
    Map<String, String> names = placeNames();
    return Pages.places(document.net())
        .filter(place -> Pages.inside(place).isEmpty())
        .sorted(
            Comparator.comparing(
                place ->
                    place.colors().stream()
                        .allMatch(entry -> entry.initial().equals(Quantity.ZERO))))
        .limit(MOST_OFFERED)
        .map(
            place ->
                new Option(
                    names.getOrDefault(place.id(), ""),
                    () ->
                        document.edit(
                            "Change Role",
                            net ->
                                Annotating.setRole(
                                    net, Set.of(place.id()), Annotations.Role.THINK_PLACE))))
        .toList();
  }

  private List<Option> probeEnds(Flow flow) {
    Map<String, String> names = placeNames();
    return flow.placeIds().stream()
        .skip(1)
        .filter(names::containsKey)
        .limit(MOST_OFFERED)
        .map(
            id ->
                new Option(names.getOrDefault(id, ""), () -> addProbe(flow.placeIds().get(0), id)))
        .toList();
  }

  private Map<String, String> placeNames() {
    Map<String, String> names = new HashMap<>();
    for (Level level : Level.of(document.net())) {
      level.page().places().forEach(place -> names.put(place.id(), level.qualify(place.name())));
    }
    return names;
  }

  private void addProbe(String startId, String endId) {
    Net net = document.net();
    List<Place> ends =
        Stream.of(startId, endId).flatMap(id -> Pages.place(net, id).stream()).toList();
    if (ends.size() == 2) {
      Addition probe = ProbePlacement.between(net, ends.get(0), ends.get(1));
      document.edit("Measure Time Between", any -> probe.net());
      document.reveal(probe.id());
    }
  }

  public void rename(SummaryRow flow, String text) {
    Stream<String> taken =
        flows().stream().filter(other -> !other.id().equals(flow.id())).map(SummaryRow::name);
    document.edit("Rename Flow", net -> Annotating.renameFlow(net, flow.id(), text, taken));
  }

  public void hide(SummaryRow flow) {
    document.edit("Hide Flow", net -> Annotating.hideFlow(net, flow.id()));
  }

  public int hiddenFlows() {
    return annotations().hiddenFlows().size();
  }

  public void showHiddenFlows() {
    document.edit("Show Hidden Flows", Annotating::showAllFlows);
  }

  /** Selects the nodes of a row on the page being shown, or else on the top level. */
  public void highlight(SummaryRow row) {
    Set<String> ids = new HashSet<>(row.elementIds());
    List<String> nodes =
        Stream.concat(
                document.page().places().stream().filter(place -> holds(place, ids)).map(Place::id),
                document.page().transitions().stream()
                    .filter(one -> holds(one, ids))
                    .map(Transition::id))
            .toList();
    if (nodes.isEmpty() && !document.pageId().equals(Pages.TOP)) {
      document.showPage(Pages.TOP);
      highlight(row);
    } else {
      document.select(nodes);
    }
  }

  private static boolean holds(Place place, Set<String> ids) {
    return ids.contains(place.id())
        || Queues.idOf(place).filter(ids::contains).isPresent()
        || place.colors().stream().anyMatch(entry -> ids.contains(entry.id()))
        || Pages.inside(place)
            .filter(
                page ->
                    page.places().stream().anyMatch(inner -> holds(inner, ids))
                        || page.transitions().stream().anyMatch(inner -> holds(inner, ids)))
            .isPresent();
  }

  private static boolean holds(Transition transition, Set<String> ids) {
    return transition.modes().stream().anyMatch(mode -> ids.contains(mode.id()));
  }
}
