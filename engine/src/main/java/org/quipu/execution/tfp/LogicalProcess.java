package org.quipu.execution.tfp;

/** A logical process. Only its own thread calls it. */
interface LogicalProcess {
  /** Its position among all, which fixes the order in which a thread runs those that have mail. */
  int number();

  int thread();

  void perform(ProtocolStep step, OutgoingMessages outgoing, double now);
}
