/**
 * Logical processes without cycles between them: Walter, Spinner and Kounev, "Parallel Simulation
 * of Queueing Petri Nets", sections 4.1 and 4.2. Read {@code PipelineRounds} first.
 */
@NullMarked
package org.quipu.execution.pipeline;

import org.jspecify.annotations.NullMarked;
