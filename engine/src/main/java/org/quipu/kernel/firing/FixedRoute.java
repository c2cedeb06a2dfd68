package org.quipu.kernel.firing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What becomes of every token that a queue serves, if no chance and no other token has a say. */
public final class FixedRoute {
  public final List<Delivery> deliveries = new ArrayList<>();
  private final List<Firing> firings = new ArrayList<>();

  private FixedRoute() {}

  /**
   * The route from a depository; null unless it is fixed, leads only into queues, and has no
   * stamps.
   */
  public static @Nullable FixedRoute from(Depository depository) {
    FixedRoute route = new FixedRoute();
    for (AliasChoice choice = depository.chooser; choice != null; ) {
      Firing firing = choice.certain();
      if (firing == null || !firing.isStampless) {
        return null;
      }
      route.firings.add(firing);
      for (Delivery delivery = firing.deliveries; delivery != null; delivery = delivery.next) {
        route.deliveries.add(delivery);
      }
      if (firing.onwardChoice == null) {
        return firing.endsInDepositories ? null : route;
      }
      choice = firing.onwardChoice;
    }
    return null;
  }

  /** Counts the firings of so many tokens. */
  public void count(int tokens) {
    for (int i = 0; i < firings.size(); i++) {
      firings.get(i).count += tokens;
    }
  }
}
