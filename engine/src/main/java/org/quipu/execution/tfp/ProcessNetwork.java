package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Cells;
import org.quipu.decomposition.Partition;
import org.quipu.kernel.firing.PassiveNet;

/** The logical processes of a net, joined by channels and mapped onto threads. */
final class ProcessNetwork {
  final List<PlaceProcess> places = new ArrayList<>();
  final List<ModeProcess> modes = new ArrayList<>();
  final int threads;

  private final CompiledNet net;

  ProcessNetwork(Cells cells, PassiveNet tokens, int mostThreads, boolean maximalSets) {
    this.net = cells.net();

    int[] threadOf = new int[net.places().size()];
    threads = mapPlaces(mostThreads, threadOf);
    for (int place = 0; place < threadOf.length; place++) {
      places.add(new PlaceProcess(net, place, threadOf[place], tokens));
    }
    for (CompiledNet.FlatMode mode : net.modes()) {
      mode.inhibitors().forEach(arc -> placeOf(arc.slot()).guarded = true);
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      // A transition's modes run beside its first input place.
      int first = net.transitions().get(net.modes().get(mode).transition()).modes().get(0);
      int thread = placeOf(net.modes().get(first).inputs().get(0).slot()).thread();
      modes.add(new ModeProcess(net, mode, thread, tokens));
      connect(modes.get(mode));
    }
    Map<Integer, MaximalSetArbiter> arbiters = new HashMap<>();
    for (ModeProcess mode : maximalSets ? modes : List.<ModeProcess>of()) {
      String id = net.modes().get(mode.mode).id();
      int number = places.size() + modes.size() + arbiters.size();
      mode.arbiter =
          arbiters.computeIfAbsent(
              cells.ofMode(mode.mode),
              cell -> new MaximalSetArbiter(number, mode.thread(), tokens, tokens.choices(id)));
      mode.arbiter.modes.add(mode);
    }
  }

  /** In blocks, in the file's order. Places that share a queue go with the first of them. */
  private int mapPlaces(int mostThreads, int[] threadOf) {
    int[] leaders = new int[threadOf.length];
    int units = 0;
    for (int place = 0; place < leaders.length; place++) {
      int queue = net.places().get(place).queue();
      leaders[place] = queue == CompiledNet.NONE ? place : net.queues().get(queue).places().get(0);
      units += leaders[place] == place ? 1 : 0;
    }
    int used = Math.max(1, Math.min(mostThreads, units));
    long unit = 0;
    for (int place = 0; place < leaders.length; place++) {
      threadOf[place] =
          leaders[place] == place ? (int) (unit++ * used / units) : threadOf[leaders[place]];
    }
    return used;
  }

  private PlaceProcess placeOf(int slot) {
    return places.get(net.slots().get(slot).place());
  }

  private void connect(ModeProcess mode) {
    Map<PlaceProcess, Channel> channels = new LinkedHashMap<>();
    IntFunction<Channel> to =
        slot -> channels.computeIfAbsent(placeOf(slot), place -> new Channel(place, mode));
    CompiledNet.FlatMode flat = net.modes().get(mode.mode);
    flat.inputs().forEach(arc -> to.apply(arc.slot()).takes.add(arc));
    flat.inhibitors().forEach(arc -> to.apply(arc.slot()).inhibitors.add(arc));
    flat.outputs().forEach(arc -> to.apply(arc.slot()).gives.add(arc));
    net.effectsOnRoom(flat).forEach((slot, effect) -> to.apply(slot).room.put(slot, effect));
    for (Channel channel : channels.values()) {
      // Filling a place that others test must not happen in the same step as their test.
      boolean fillsGuarded =
          channel.place.guarded && !net.places().get(channel.place.place).isQueueing();
      channel.negotiates =
          fillsGuarded
              || !channel.takes.isEmpty()
              || !channel.inhibitors.isEmpty()
              || !channel.room.isEmpty();
      channel.place.channels.add(channel);
      mode.channels.add(channel);
      if (channel.negotiates) {
        mode.negotiations.add(channel);
      }
    }
  }

  Partition describe() {
    List<Partition.Part> parts = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int on = thread;
      List<Integer> own =
          places.stream().filter(each -> each.thread() == on).map(each -> each.place).toList();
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
    return own.isEmpty() ? 0 : modes.get(own.get(0)).thread();
  }
}
