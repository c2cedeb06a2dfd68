/**
 * Slices of the time axis, spliced where their states meet: Kiesling, "Approximate Time-Parallel
 * Simulation" (2005), chapters 4 to 7. Read {@code CoupledFixUp} and {@code RegenerativeFixUp}
 * first.
 */
@NullMarked
package org.quipu.execution.timeparallel;

import org.jspecify.annotations.NullMarked;
