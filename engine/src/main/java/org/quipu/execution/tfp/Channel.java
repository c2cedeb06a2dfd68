package org.quipu.execution.tfp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quipu.compile.CompiledNet;

/**
 * The arcs between one place and one mode, with the control channel that runs against them. Each
 * message field is written by one end in one step, and read by the other after a barrier.
 */
final class Channel {
  final PlaceProcess place;
  final ModeProcess mode;
  final List<CompiledNet.Tokens> takes = new ArrayList<>();
  final List<CompiledNet.Tokens> gives = new ArrayList<>();
  final List<CompiledNet.Tokens> inhibitors = new ArrayList<>();

  /** By slot with a capacity, the room that a firing frees; negative if it needs room. */
  final Map<Integer, Long> room = new TreeMap<>();

  /** Whether the mode needs this place's consent, as opposed to only depositing there. */
  boolean negotiates;

  long activated;
  long requested;
  long granted;
  long confirmed;
  long deposited;

  Channel(PlaceProcess place, ModeProcess mode) {
    this.place = place;
    this.mode = mode;
  }
}
