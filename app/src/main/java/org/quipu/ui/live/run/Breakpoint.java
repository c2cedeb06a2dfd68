package org.quipu.ui.live.run;

/** A condition on which a run pauses. Elements are named by id, so that it outlives an edit. */
public sealed interface Breakpoint {
  /** Whether it has to see each firing, which only the token game shows. */
  default boolean needsTokenGame() {
    return !(this instanceof Time);
  }

  /** A place comes to hold more than so many tokens, in its queue and depository together. */
  record Population(String placeId, long above) implements Breakpoint {}

  record Firing(String transitionId) implements Breakpoint {}

  record Time(double time) implements Breakpoint {}
}
