/**
 * Chance that belongs to model time or to the arriving token, so that copies of a net which meet
 * stay together: Kiesling, "Approximate Time-Parallel Simulation" (2005), sections 4.2 and 7.2. It
 * knows the compiled net, and nothing of a running one but its clock. Read {@code CouplingPlan}
 * first.
 */
@NullMarked
package org.quipu.kernel.coupling;

import org.jspecify.annotations.NullMarked;
