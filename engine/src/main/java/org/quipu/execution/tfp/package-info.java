/**
 * The Transition Firing Protocol, in which every place and mode is a logical process: Thomas and
 * Zahorjan, "Parallel Simulation of Performance Petri Nets", sections 3 to 5. Read {@code
 * ProtocolRounds} first.
 */
@NullMarked
package org.quipu.execution.tfp;

import org.jspecify.annotations.NullMarked;
