package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.quipu.compile.CompiledNet;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Queue;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;

/**
 * A path made playable. It may need services to end in an order that chance would hardly ever give,
 * so it comes with a copy of the net in which each step that takes time ends one unit after the
 * last.
 *
 * @param net has the ids, names and drawing of the original
 * @param steps for a {@link Step.Kind#FIRING} fire that mode, and otherwise take the next event
 */
public record WitnessNet(Net net, List<Step> steps) {
  /** Stages a path of the markings of {@code compiled}, which must be that of {@code net}. */
  public static WitnessNet of(Net net, CompiledNet compiled, List<Step> path) {
    boolean onlyFirings =
        compiled.queues().isEmpty()
            && compiled.transitions().stream()
                .noneMatch(transition -> transition.timing() == Timing.CONSUME_AT_START);
    if (onlyFirings) {
      return new WitnessNet(net, path);
    }
    Script script = new Script(compiled, path);
    Set<String> timed =
        compiled.queues().stream().map(CompiledNet.FlatQueue::id).collect(Collectors.toSet());
    List<Queue> queues = new ArrayList<>();
    for (Queue queue : net.queues()) {
      queues.add(timed.contains(queue.id()) ? queue.withStrategy(Strategy.IS) : queue);
      queues.add(queue.withId(immediateId(queue.id())));
    }
    return new WitnessNet(
        net.withPage(staged(net.page(), script)).withQueues(queues).withConfigurations(List.of()),
        path);
  }

  /** An immediate place keeps its strategy, even if a timed one shares its queue. */
  private static String immediateId(String queueId) {
    return queueId + " immediate";
  }

  private static Page staged(Page page, Script script) {
    return page.withPlaces(page.places().stream().map(place -> staged(place, script)).toList())
        .withTransitions(
            page.transitions().stream()
                .map(
                    transition ->
                        transition.withModes(
                            transition.modes().stream()
                                .map(mode -> mode.withDelay(script.times(mode.id())))
                                .toList()))
                .toList());
  }

  private static Place staged(Place place, Script script) {
    if (place.kind() instanceof PlaceKind.Subnet subnet) {
      return place.withKind(new PlaceKind.Subnet(staged(subnet.page(), script)));
    }
    if (place.kind() instanceof PlaceKind.Queueing queueing && queueing.immediate()) {
      return place.withKind(new PlaceKind.Queueing(immediateId(queueing.queueId()), true));
    }
    return place.withColors(
        place.colors().stream().map(entry -> entry.withService(script.times(entry.id()))).toList());
  }

  /** When each service and delivery of the path starts and ends, by the id of its slot or mode. */
  private static final class Script {
    private final Map<String, List<Integer>> starts = new HashMap<>();
    private final Map<String, List<Integer>> ends = new HashMap<>();
    private final double never;

    Script(CompiledNet net, List<Step> path) {
      int clock = 0;
      for (Step step : path) {
        if (step.kind() == Step.Kind.SERVICE) {
          note(ends, net.slots().get(step.index()).id(), ++clock, 1);
          continue;
        }
        CompiledNet.FlatMode mode = net.modes().get(step.index());
        if (step.kind() == Step.Kind.DELIVERY) {
          note(ends, mode.id(), ++clock, 1);
        } else if (net.transitionOf(step.index()).timing() == Timing.CONSUME_AT_START) {
          note(starts, mode.id(), clock, 1);
          continue;
        }
        for (CompiledNet.Tokens output : mode.outputs()) {
          if (net.placeOf(output.slot()).isQueueing()) {
            note(starts, net.slots().get(output.slot()).id(), clock, output.count());
          }
        }
      }
      never = clock + 1.0;
    }

    private static void note(Map<String, List<Integer>> moments, String id, int clock, int count) {
      moments
          .computeIfAbsent(id, key -> new ArrayList<>())
          .addAll(Collections.nCopies(count, clock));
    }

    /** The first to start is the first to end. What the path does not end outlasts it. */
    Distribution times(String id) {
      List<Integer> started = starts.getOrDefault(id, List.of());
      List<Integer> ended = ends.getOrDefault(id, List.of());
      double[] times = new double[Math.max(1, started.size())];
      Arrays.setAll(times, i -> i < ended.size() ? ended.get(i) - started.get(i) : never);
      return Distribution.of(Family.PERIODICAL).withSeries("values", DataSeries.of(times));
    }
  }
}
