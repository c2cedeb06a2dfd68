package org.quipu.analysis.states;

import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.NotApplicable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.Law;

/**
 * The phases of a net's times.
 *
 * @param matter false to ask only what can happen: then any time can end at any moment
 */
record Times(CompiledNet net, boolean matter) {
  PhaseType service(int slot) {
    return phases(
        net.slots().get(slot).service(),
        net.placeOf(slot).id(),
        "Place \"" + net.slotName(slot) + "\" has a service time");
  }

  /** A rate that depends on the marking counts as 1 here. */
  PhaseType delay(int mode) {
    boolean varies =
        net.modes().get(mode).function() != null
            && !net.transitionOf(mode).timing().isChosenByWeight();
    return phases(
        varies ? Law.UNIT_EXPONENTIAL : net.modes().get(mode).delay(),
        net.transitionOf(mode).id(),
        "Transition \"" + net.modeName(mode) + "\" has a delay");
  }

  private PhaseType phases(@Nullable Law law, String elementId, String subject) {
    if (!matter || law == null) {
      return PhaseType.ANY;
    }
    PhaseType phases = PhaseType.of(law);
    if (phases == null) {
      throw new NotApplicable(
          elementId,
          subject
              + " ("
              + law.family().title()
              + ") that is not made of at most "
              + PhaseType.MAX_PHASES
              + " exponential phases.");
    }
    return phases;
  }
}
