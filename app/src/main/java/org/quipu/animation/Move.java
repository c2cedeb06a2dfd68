package org.quipu.animation;

import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.kernel.firing.Stepper.Step;

/**
 * One step that was taken slowly enough to be seen.
 *
 * @param number how many steps the run has taken one at a time, this one included
 * @param byHand the user chose it
 * @param followedFrom the slot that it took the followed token from, or {@code NONE}
 * @param followedTo the slot that it put the followed token into, or {@code NONE}
 */
public record Move(long number, Step step, boolean byHand, int followedFrom, int followedTo) {
  public boolean isFollowed() {
    return followedFrom != CompiledNet.NONE || followedTo != CompiledNet.NONE;
  }

  public String describe(CompiledNet net) {
    int index = step.index();
    return switch (step.kind()) {
      case FIRED -> modeName(net, index) + (byHand ? " fired by hand" : " fired");
      case STARTED -> modeName(net, index) + (byHand ? " started by hand" : " started");
      case DELIVERED -> modeName(net, index) + " delivered";
      case SERVED ->
          net.placeOf(index).name()
              + " served "
              + (net.placeOf(index).slots().size() > 1
                  ? "one " + net.slots().get(index).color().name()
                  : "a token");
      case SLICE_ENDED -> net.queues().get(index).name() + " began a new time slice";
    };
  }

  /** The transition's name, with that of the mode if there are several. */
  public static String modeName(CompiledNet net, int mode) {
    FlatMode flat = net.modes().get(mode);
    CompiledNet.FlatTransition transition = net.transitions().get(flat.transition());
    return transition.name() + (transition.modes().size() > 1 ? " (" + flat.name() + ")" : "");
  }
}
