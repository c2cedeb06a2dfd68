/**
 * Independent replications side by side: Walter's thesis, "Parallel Simulation of Queueing Petri
 * Net Models" (2013), section 5.1. Read {@code ReplicatedRun} first.
 */
@NullMarked
package org.quipu.execution.replications;

import org.jspecify.annotations.NullMarked;
