package org.quipu.net;

import java.util.List;
import java.util.Optional;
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
