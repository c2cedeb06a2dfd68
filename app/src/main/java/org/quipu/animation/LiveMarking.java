package org.quipu.animation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.Slot;
import org.quipu.drawing.Marking;
import org.quipu.execution.RoundSnapshot;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;

/** The tokens that a run has in each place, less those that are still seen on their way. */
public final class LiveMarking implements Marking {
  private final CompiledNet net;
  private final MovingTokens movements;
  private final Map<String, List<Integer>> slots = new HashMap<>();
  private RoundSnapshot snapshot;

  public LiveMarking(
      Net drawn, ElementLocator locator, MovingTokens movements, RoundSnapshot snapshot) {
    this.movements = movements;
    this.snapshot = snapshot;
    net = locator.net();
    for (int slot = 0; slot < net.slots().size(); slot++) {
      slots.put(net.slots().get(slot).id(), List.of(slot));
    }
    Level.of(drawn).stream()
        .map(Level::owner)
        .filter(Objects::nonNull)
        .forEach(subnet -> addSubnet(subnet, locator.placesIn(Set.of(subnet.id()))));
  }

  private void addSubnet(Place subnet, List<Integer> inside) {
    for (PlaceColor color : subnet.colors()) {
      slots.put(
          color.id(),
          inside.stream()
              .flatMap(place -> net.places().get(place).slots().stream())
              .filter(slot -> net.slots().get(slot).color().id().equals(color.colorId()))
              .toList());
    }
  }

  public void show(RoundSnapshot latest) {
    snapshot = latest;
  }

  @Override
  public long available(PlaceColor color) {
    long count = 0;
    for (int slot : slots.getOrDefault(color.id(), List.of())) {
      Slot own = net.slots().get(slot);
      count += count(slot, false) + (own.id().equals(color.id()) ? 0 : count(slot, true));
    }
    return count;
  }

  @Override
  public long queued(PlaceColor color) {
    List<Integer> own = slots.getOrDefault(color.id(), List.of());
    return own.isEmpty() ? 0 : count(own.get(0), true);
  }

  long count(int slot, boolean inQueue) {
    return Math.max(
        0, Occupancy.of(net, snapshot, slot, inQueue) + movements.correction(slot, inQueue));
  }
}
