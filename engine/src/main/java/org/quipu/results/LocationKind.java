package org.quipu.results;

import org.quipu.Api;
import org.quipu.Internal;

/** The things that statistics are about. */
@Api
public enum LocationKind {
  /** An ordinary place, or an immediate queueing place. */
  PLACE("place"),
  /** The queue of a queueing place, counting only that place's tokens. */
  PLACE_QUEUE("the queue of place"),
  DEPOSITORY("the depository of place"),
  /** A queue, counting the tokens of every place that shares it. */
  QUEUE("queue"),
  PROBE("probe"),
  /** A transition, whose {@link Location#colors} are its modes. */
  TRANSITION("transition"),
  /** A {@link Flow}. It is not among {@link Results#locations}. */
  FLOW("flow"),
  /** A {@link Resource}. It is not among {@link Results#locations}. */
  RESOURCE("resource");

  private final String phrase;

  LocationKind(String phrase) {
    this.phrase = phrase;
  }

  /** Names a location inside a sentence. */
  @Internal
  public String describe(String name) {
    return phrase + " \"" + name + "\"";
  }
}
