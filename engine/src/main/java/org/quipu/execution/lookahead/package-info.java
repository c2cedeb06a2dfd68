/**
 * How long a part of a net is sure to send nothing, from future lists of service times: Walter's
 * thesis, "Parallel Simulation of Queueing Petri Net Models" (2013), section 5.2.3. Read {@code
 * Lookahead} first.
 */
@NullMarked
package org.quipu.execution.lookahead;

import org.jspecify.annotations.NullMarked;
