package org.quipu.results;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * The outcome of a run.
 *
 * @param findings what the reader must know before trusting the numbers
 */
@Api
public record Results(
    RunSummary summary,
    List<Location> locations,
    List<Finding> findings,
    @Internal Overview overview) {
  public Results {
    locations = List.copyOf(locations);
    findings = List.copyOf(findings);
  }

  public Results(RunSummary summary, List<Location> locations, List<Finding> findings) {
    this(summary, locations, findings, Overview.EMPTY);
  }

  /** Each kind of request, with its throughput and response time. */
  public List<Flow> flows() {
    return overview.flows();
  }

  /** The flow of that name; throws {@link NoSuchElementException} if there is none. */
  public Flow flow(String name) {
    return flows().stream()
        .filter(flow -> flow.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException("There is no flow \"" + name + "\"."));
  }

  /** The queues with a finite number of servers, and the pools. The busiest comes first. */
  public List<Resource> resources() {
    return overview.resources();
  }

  /** The names of the busiest resource and those that cannot be told from it, queues first. */
  public List<String> bottlenecks() {
    return overview.bottlenecks();
  }

  /** By what factor the load could grow before a resource is full; empty if none is used. */
  public Optional<Estimate> loadFactor() {
    return Optional.ofNullable(overview.loadFactor());
  }

  /** The warnings that bear on the figures of a location, the gravest first. */
  public List<Finding> warningsAbout(Location location) {
    return findings.stream()
        .filter(
            finding ->
                finding.isWarning()
                    && (finding.affected().isEmpty() || finding.affected().contains(location.id())))
        .toList();
  }

  /** The flows and resources as locations, and then {@link #locations}. */
  @Internal
  public List<Location> allLocations() {
    List<Location> all = new ArrayList<>();
    flows().forEach(flow -> all.add(flow.figures()));
    resources().forEach(resource -> all.add(resource.figures()));
    all.addAll(locations);
    return all;
  }

  public Optional<Location> find(LocationKind kind, String name) {
    return allLocations().stream()
        .filter(at -> at.kind() == kind && at.name().equals(name))
        .findFirst();
  }

  /**
   * The location of that kind and name. Inside a subnet, the name is {@code subnet.name}.
   *
   * @throws NoSuchElementException if there is none, or its statistics level was 0
   */
  public Location at(LocationKind kind, String name) {
    return find(kind, name)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "There are no results for " + kind.describe(name) + "."));
  }
}
