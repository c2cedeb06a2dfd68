package org.quipu.net;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quipu.Api;
import org.quipu.Internal;

/**
 * A queueing Petri net with its run configurations. Ids are unique across the net and its subnets.
 *
 * @param page the top level of the drawing
 */
@Api
public record Net(
    @Internal Page page,
    @Internal List<Queue> queues,
    @Internal List<Probe> probes,
    @Internal List<Parameter> parameters,
    @Internal List<RunConfiguration> configurations,
    String description,
    @Internal Annotations annotations) {
  public static final Net EMPTY =
      new Net(Page.EMPTY, List.of(), List.of(), List.of(), List.of(), "");

  public Net {
    queues = List.copyOf(queues);
    probes = List.copyOf(probes);
    parameters = List.copyOf(parameters);
    configurations = List.copyOf(configurations);
  }

  public Net(
      Page page,
      List<Queue> queues,
      List<Probe> probes,
      List<Parameter> parameters,
      List<RunConfiguration> configurations,
      String description) {
    this(page, queues, probes, parameters, configurations, description, Annotations.NONE);
  }

  /** The names of the run configurations, in the file's order. */
  public List<String> configurationNames() {
    return configurations.stream().map(RunConfiguration::name).toList();
  }

  @Internal
  public Optional<Queue> queue(String id) {
    return queues.stream().filter(queue -> queue.id().equals(id)).findFirst();
  }

  /** The omissions of an import whose elements are still there. */
  @Internal
  public List<Omission> omissions() {
    if (annotations.omissions().isEmpty()) {
      return List.of();
    }
    Set<String> ids = new HashSet<>(Set.of(""));
    queues.forEach(queue -> ids.add(queue.id()));
    for (Page level : page.andNested().toList()) {
      level.colors().forEach(color -> ids.add(color.id()));
      level.places().forEach(place -> ids.add(place.id()));
      level.transitions().forEach(transition -> ids.add(transition.id()));
    }
    return annotations.omissions().stream().filter(each -> ids.contains(each.elementId())).toList();
  }

  @Internal
  public Net withOmissions(List<Omission> omissions) {
    return withAnnotations(annotations.withOmissions(omissions));
  }

  @Internal
  public Net withPage(Page page) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }

  @Internal
  public Net withQueues(List<Queue> queues) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }

  @Internal
  public Net withProbes(List<Probe> probes) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }

  @Internal
  public Net withParameters(List<Parameter> parameters) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }

  @Internal
  public Net withConfigurations(List<RunConfiguration> configurations) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }

  @Internal
  public Net withDescription(String description) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }

  @Internal
  public Net withAnnotations(Annotations annotations) {
    return new Net(page, queues, probes, parameters, configurations, description, annotations);
  }
}
