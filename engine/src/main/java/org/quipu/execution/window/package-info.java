/**
 * Conservative windows for logical processes with cycles between them: Walter's thesis, "Parallel
 * Simulation of Queueing Petri Net Models" (2013), section 5.2 and algorithm 4. Read {@code
 * WindowRounds} first.
 */
@NullMarked
package org.quipu.execution.window;

import org.jspecify.annotations.NullMarked;
