package org.quipu.animation;

import java.util.List;
import java.util.stream.Stream;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundSnapshot.PlaceState;

/** Reads token counts out of a snapshot. */
public final class Occupancy {
  private Occupancy() {}

  public static long total(PlaceState place) {
    return Stream.concat(place.queued().stream(), place.deposited().stream())
        .mapToLong(Long::longValue)
        .sum();
  }

  public static long of(CompiledNet net, RoundSnapshot snapshot, int slot, boolean inQueue) {
    PlaceState place = snapshot.places().get(net.slots().get(slot).place());
    List<Long> counts = inQueue ? place.queued() : place.deposited();
    int colour = net.placeOf(slot).slots().indexOf(slot);
    return colour < counts.size() ? counts.get(colour) : 0;
  }
}
