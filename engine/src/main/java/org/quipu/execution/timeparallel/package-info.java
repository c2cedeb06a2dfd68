/**
 * Slices of the time axis, spliced where their states meet: Kiesling, "Approximate Time-Parallel
 * Simulation" (2005), section 4.3 and chapter 5. Read {@code ContinuousFixUp} first.
 */
@NullMarked
package org.quipu.execution.timeparallel;

import org.jspecify.annotations.NullMarked;
