package org.quipu.execution.tfp;

/** The steps of the protocol, in their cyclic order. A barrier follows each. */
enum ProtocolStep {
  /** Places apply Confirms and Deposits, and send Activates. */
  ACTIVATE,
  /** Modes that all their places have activated send Requests. */
  REQUEST,
  /** Places, or the arbiters of maximal sets, answer with Grants. */
  GRANT,
  /** Modes send Confirms, and Deposits if they have fired. */
  CONFIRM,
  /** With no message under way, services and delays end. */
  EVENTS
}
