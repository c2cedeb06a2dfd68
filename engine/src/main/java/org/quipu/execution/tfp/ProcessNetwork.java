package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.events.EventSource;
import org.quipu.execution.lookahead.Lookahead;
import org.quipu.kernel.channel.Region;
import org.quipu.kernel.firing.PassiveNet;
import org.quipu.kernel.state.NetState;

/** The logical processes of a net, joined by channels and mapped onto threads. */
final class ProcessNetwork {
  /** By their numbers: those of the places, and then those of the modes. */
  final List<LogicalProcess> processes = new ArrayList<>();

  // By place.
  final List<PlaceMarking> markings = new ArrayList<>();
  final List<PlaceProcess> places = new ArrayList<>();

  final List<ModeProcess> modes = new ArrayList<>();
  final int threads;

  private final CompiledNet net;

  ProcessNetwork(
      NetState state, PassiveNet tokens, Bounds bounds, ProtocolSimulator.Variant variant) {
    this.net = state.net();
    long[] room = new long[net.slots().size()];
    for (int place = 0; place < net.places().size(); place++) {
      markings.add(new PlaceMarking(net, place, tokens, room));
    }
    for (CompiledNet.FlatMode mode : net.modes()) {
      mode.inhibitors().forEach(arc -> markings.get(placeOf(arc)).guarded = true);
    }
    int[] leaders = group(variant.maximalSets());
    long groups = IntStream.range(0, leaders.length).filter(each -> leaders[each] == each).count();
    threads = (int) Math.max(1, Math.min(variant.threads(), groups));
    for (int place = 0; place < leaders.length; place++) {
      if (leaders[place] == place) {
        // In blocks, in the file's order.
        int number = processes.size();
        PlaceProcess process =
            new PlaceProcess(number, (int) ((long) number * threads / groups), bounds);
        if (variant.maximalSets()) {
          process.arbiter =
              new MaximalSetArbiter(tokens, tokens.choices(net.places().get(place).id()));
        }
        processes.add(process);
        places.add(process);
      } else {
        places.add(places.get(leaders[place]));
      }
    }
    addModes(tokens, bounds);
    giveAgendas(state);
  }

  private int placeOf(CompiledNet.Tokens arc) {
    return net.slots().get(arc.slot()).place();
  }

  private IntStream placesOf(CompiledNet.FlatMode mode) {
    return Stream.of(mode.inputs(), mode.inhibitors(), mode.outputs())
        .flatMap(List::stream)
        .mapToInt(this::placeOf)
        .distinct();
  }

  /** By place, the first of those that it must be one process with. */
  private int[] group(boolean maximalSets) {
    int[] leaders = IntStream.range(0, markings.size()).toArray();
    for (CompiledNet.FlatQueue queue : net.queues()) {
      queue.places().forEach(place -> unite(leaders, queue.places().get(0), place));
    }
    for (CompiledNet.FlatMode mode : maximalSets ? net.modes() : List.<CompiledNet.FlatMode>of()) {
      placesOf(mode)
          .filter(place -> Channel.negotiates(net, markings.get(place), mode))
          .forEach(place -> unite(leaders, placeOf(mode.inputs().get(0)), place));
    }
    Arrays.setAll(leaders, place -> leader(leaders, place));
    return leaders;
  }

  private static void unite(int[] leaders, int one, int other) {
    int first = leader(leaders, one);
    int second = leader(leaders, other);
    leaders[Math.max(first, second)] = Math.min(first, second);
  }

  private static int leader(int[] leaders, int place) {
    int leader = place;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }

  private void addModes(PassiveNet tokens, Bounds bounds) {
    List<List<Channel>> ofPlaces = new ArrayList<>();
    processes.forEach(process -> ofPlaces.add(new ArrayList<>()));
    for (int mode = 0; mode < net.modes().size(); mode++) {
      // A transition's modes run beside its first input place.
      int first = net.transitionOf(mode).modes().get(0);
      int thread = places.get(placeOf(net.modes().get(first).inputs().get(0))).thread;
      ModeProcess process =
          net.transitionOf(mode).timing().isChosenByWeight()
              ? new EagerMode(net, mode, processes.size(), thread, bounds, tokens)
              : new RacingMode(net, mode, processes.size(), thread, bounds, tokens);
      List<Channel> channels =
          placesOf(net.modes().get(mode))
              .mapToObj(place -> new Channel(net, markings.get(place), places.get(place), process))
              .toList();
      for (Channel channel : channels) {
        ofPlaces.get(channel.place.number).add(channel);
        channel.marking.negotiations += channel.negotiates ? 1 : 0;
      }
      process.connect(channels);
      processes.add(process);
      modes.add(process);
    }
    places.stream().distinct().forEach(place -> place.connect(ofPlaces.get(place.number)));
  }

  private void giveAgendas(NetState state) {
    List<List<EventSource>> sources = new ArrayList<>();
    processes.forEach(process -> sources.add(new ArrayList<>()));
    int[] sizes = new int[processes.size()];
    places.forEach(place -> sizes[place.number]++);
    Lookahead lookahead = new Lookahead(net);
    for (int queue = 0; queue < net.queues().size(); queue++) {
      List<Integer> served = net.queues().get(queue).places();
      PlaceProcess process = places.get(served.get(0));
      sources.get(process.number).add(state.station(queue));
      if (sizes[process.number] == served.size()) {
        process.lookahead = new ServiceLookahead(lookahead, state, queue);
      }
    }
    modes.forEach(mode -> sources.get(mode.number).add(mode.firing));
    List<Region> regions = state.isolate(sources);
    processes.forEach(process -> process.agenda = regions.get(process.number).agenda());
  }

  Partition describe() {
    List<Partition.Part> parts = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int on = thread;
      List<Integer> own =
          IntStream.range(0, places.size())
              .filter(place -> places.get(place).thread == on)
              .boxed()
              .toList();
      List<Integer> transitions =
          IntStream.range(0, net.transitions().size())
              .filter(transition -> threadOfTransition(transition) == on)
              .boxed()
              .toList();
      parts.add(
          new Partition.Part(own, transitions, (double) own.size() / Math.max(1, places.size())));
    }
    return new Partition(parts, List.of(), "");
  }

  private int threadOfTransition(int transition) {
    List<Integer> own = net.transitions().get(transition).modes();
    return own.isEmpty() ? 0 : modes.get(own.get(0)).thread;
  }
}
