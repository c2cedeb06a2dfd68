/**
 * Splits a net into logical processes without cycles between them: Walter, Spinner and Kounev,
 * "Parallel Simulation of Queueing Petri Nets", section 4.3. It runs nothing. Read {@code Cells},
 * {@code Components} and {@code Plan}, in that order.
 */
@NullMarked
package org.quipu.decomposition;

import org.jspecify.annotations.NullMarked;
