/**
 * One thread: the oracle of the other engines, and the baseline of Walter's thesis, "Parallel
 * Simulation of Queueing Petri Net Models" (2013), section 6.4. Read {@code SequentialSimulator}
 * first. It has three accelerations, none of which changes a number: small regions ({@code
 * RegionRounds}), lanes of single servers ({@code LindleyRecursion}) and long cycles in segments
 * ({@code CycleRounds}).
 */
@NullMarked
package org.quipu.execution.sequential;

import org.jspecify.annotations.NullMarked;
