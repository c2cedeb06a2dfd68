package org.quipu.editing;

import java.util.List;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.PlaceKind;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

/** Gives delays to a net that has none, as most PNML nets come. */
public final class Delays {
  private Delays() {}

  /** Whether it has transitions, but nothing in which time passes. */
  public static boolean areMissing(Net net) {
    List<Page> pages = net.page().andNested().toList();
    List<Transition> transitions =
        pages.stream().flatMap(page -> page.transitions().stream()).toList();
    return !transitions.isEmpty()
        && transitions.stream().allMatch(each -> each.timing() == Timing.IMMEDIATE)
        && pages.stream()
            .flatMap(page -> page.places().stream())
            .noneMatch(
                place ->
                    place.kind() instanceof PlaceKind.Queueing queueing && !queueing.immediate());
  }

  /** Makes each transition a single server with an exponential delay of the given mean. */
  public static Net add(Net net, double mean) {
    Distribution delay = Distribution.exponential(1 / mean);
    return Pages.updateTransitions(
        net,
        transition ->
            transition
                .withTiming(Timing.SINGLE_SERVER)
                .withModes(Lists.map(transition.modes(), mode -> mode.withDelay(delay))));
  }
}
