package org.quipu.execution.tfp;

/** What all processes know about time. It changes only between turns. */
final class Bounds {
  final boolean selectiveReceive;

  /** No process acts at this model time or later, for now. */
  double limit;

  /** The earliest action that was pending at the latest deadlock. None can come before it. */
  VirtualTime floor = VirtualTime.START;

  /** The earliest that a message sent since then can change a marking. */
  VirtualTime firstUpdate = VirtualTime.START.next(VirtualTime.ACTIVATE);

  /** The earliest stamp of an Activate that follows from that. */
  VirtualTime firstActivate = firstUpdate.plus(1);

  Bounds(boolean selectiveReceive) {
    this.selectiveReceive = selectiveReceive;
  }

  void raiseFloor(VirtualTime to) {
    floor = to;
    firstUpdate = to.next(VirtualTime.ACTIVATE);
    firstActivate = firstUpdate.plus(1);
  }
}
