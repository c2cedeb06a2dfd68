package org.quipu.net;

import org.quipu.Api;
import org.quipu.Internal;

/**
 * Builds a net by names. A call that adds an element makes it the current one, and the calls that
 * follow describe it:
 *
 * <pre>{@code
 * Net net = new NetBuilder()
 *     .queueingPlace("Think", Strategy.IS, 1).service(Distribution.exponential(0.1)).tokens(20)
 *     .queueingPlace("CPU", Strategy.PS, 2).service(Distribution.exponential(1.5))
 *     .transition("submit").from("Think").to("CPU")
 *     .transition("reply").from("CPU").to("Think")
 *     .build();
 * }</pre>
 *
 * <p>A place that names no colour holds the colour {@code token}, and a transition that names no
 * mode has one. Places come before the transitions and probes that name them. An unknown or
 * repeated name throws {@link IllegalArgumentException}, and a call that does not fit the current
 * element {@link IllegalStateException}. Numbers are checked when the net is validated or run.
 */
@Api
public final class NetBuilder {
  private final NetDraft draft = new NetDraft();

  public NetBuilder() {}

  /** Adds an ordinary place. */
  public NetBuilder place(String name) {
    draft.addPlace(name, new PlaceKind.Ordinary());
    return this;
  }

  /** Adds a queueing place with a queue of its own, of the same name. */
  public NetBuilder queueingPlace(String name, Strategy strategy, int servers) {
    draft.addPlace(name, new PlaceKind.Queueing(draft.addQueue(name, strategy, servers), false));
    return this;
  }

  /** Adds a queueing place that shares the queue of an earlier one. */
  public NetBuilder queueingPlace(String name, String sharedWith) {
    draft.addPlace(
        name, new PlaceKind.Queueing(draft.queueOf(draft.place(sharedWith)).id(), false));
    return this;
  }

  /** Adds a place that takes no time, and offers its tokens in the order of the strategy. */
  public NetBuilder immediateQueueingPlace(String name, Strategy strategy) {
    draft.addPlace(name, new PlaceKind.Queueing(draft.addQueue(name, strategy, 1), true));
    return this;
  }

  /** Sets the time slice of the current place's round-robin queue. */
  public NetBuilder quantum(double quantum) {
    draft.put(draft.queueOf(draft.currentPlace()).withQuantum(Quantity.of(quantum)));
    return this;
  }

  /** Sets the departure discipline of the current place. */
  public NetBuilder departure(Departure departure) {
    draft.put(draft.currentPlace().withDeparture(departure));
    return this;
  }

  /** Lets the current place hold a colour, which the calls that follow describe. */
  public NetBuilder color(String name) {
    draft.addColorToPlace(name);
    return this;
  }

  /** Sets the initial tokens of the current colour. In a queueing place they start as served. */
  public NetBuilder tokens(long count) {
    draft.put(entry().withInitial(Quantity.of((double) count)));
    return this;
  }

  /** Limits the tokens of the current colour in the current place. */
  public NetBuilder capacity(long count) {
    draft.put(entry().withCapacity(Quantity.of((double) count)));
    return this;
  }

  /** Sets the service time of the current colour in the current queueing place. */
  public NetBuilder service(Distribution time) {
    draft.queueOf(draft.currentPlace());
    draft.put(entry().withService(time));
    return this;
  }

  /**
   * Sets the priority of the current colour, where the lowest number is served first, or of the
   * current transition, where the highest number fires first.
   */
  public NetBuilder priority(int priority) {
    if (draft.isAtPlace()) {
      draft.put(entry().withPriority(Quantity.of(priority)));
    } else {
      draft.put(draft.currentTransition().withPriority(Quantity.of(priority)));
    }
    return this;
  }

  /** Adds an immediate transition. */
  public NetBuilder transition(String name) {
    return transition(name, Timing.IMMEDIATE);
  }

  /** Adds a transition. Each mode of a timed one needs a {@link #delay}. */
  public NetBuilder transition(String name, Timing timing) {
    draft.addTransition(name, timing);
    return this;
  }

  /** Adds a mode to the current transition, which the calls that follow describe. */
  public NetBuilder mode(String name) {
    draft.addMode(name);
    return this;
  }

  /** Sets the weight of the mode that was last named, or else of the current transition. */
  public NetBuilder weight(double weight) {
    if (draft.isAtNamedMode()) {
      draft.put(draft.currentMode().withWeight(Quantity.of(weight)));
    } else {
      draft.put(draft.currentTransition().withWeight(Quantity.of(weight)));
    }
    return this;
  }

  /** Sets the firing delay of the current mode of a timed transition. */
  public NetBuilder delay(Distribution time) {
    if (draft.currentTransition().timing() == Timing.IMMEDIATE) {
      throw new IllegalStateException(
          "Transition \""
              + draft.currentTransition().name()
              + "\" is immediate. Add it with a Timing to give it a delay.");
    }
    draft.put(draft.currentMode().withDelay(time));
    return this;
  }

  /** The current mode takes one token from a place that has one colour. */
  public NetBuilder from(String place) {
    return from(place, 1);
  }

  /** The current mode takes tokens from a place that has one colour. */
  public NetBuilder from(String place, int count) {
    draft.connect(Incidence.Role.INPUT, place, null, count);
    return this;
  }

  /** The current mode takes tokens of a colour. */
  public NetBuilder from(String place, String color, int count) {
    draft.connect(Incidence.Role.INPUT, place, color, count);
    return this;
  }

  /** The current mode gives one token to a place that has one colour. */
  public NetBuilder to(String place) {
    return to(place, 1);
  }

  /** The current mode gives tokens to a place that has one colour. */
  public NetBuilder to(String place, int count) {
    draft.connect(Incidence.Role.OUTPUT, place, null, count);
    return this;
  }

  /** The current mode gives tokens of a colour. */
  public NetBuilder to(String place, String color, int count) {
    draft.connect(Incidence.Role.OUTPUT, place, color, count);
    return this;
  }

  /** The current mode is disabled while a place with one colour offers this many tokens or more. */
  public NetBuilder inhibitedBy(String place, int count) {
    draft.connect(Incidence.Role.INHIBITOR, place, null, count);
    return this;
  }

  /** The current mode is disabled while a place offers this many tokens of a colour or more. */
  public NetBuilder inhibitedBy(String place, String color, int count) {
    draft.connect(Incidence.Role.INHIBITOR, place, color, count);
    return this;
  }

  /** Makes the requests that the current mode takes count as lost, and not as served. */
  public NetBuilder loss() {
    draft.annotations = draft.annotations.withLoss(draft.currentMode().id(), true);
    return this;
  }

  /** Names the unit of all times, such as {@code ms}, for reports to show. */
  public NetBuilder timeUnit(String unit) {
    draft.annotations = draft.annotations.withTimeUnit(unit);
    return this;
  }

  /** Measures the time from entering one place to leaving another, for the first one's colours. */
  public NetBuilder probe(String name, String start, String end) {
    return probe(name, start, Probe.Trigger.ENTRY, end, Probe.Trigger.EXIT);
  }

  @Internal
  public NetBuilder probe(
      String name, String start, Probe.Trigger startTrigger, String end, Probe.Trigger endTrigger) {
    draft.addProbe(name, start, startTrigger, end, endTrigger);
    return this;
  }

  /** The net so far. It has no run configuration, so it runs with automatic settings. */
  public Net build() {
    return draft.toNet();
  }

  private PlaceColor entry() {
    return draft.currentEntry();
  }
}
