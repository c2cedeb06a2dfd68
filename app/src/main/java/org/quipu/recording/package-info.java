/**
 * Records a run as a film: a {@code Tape} holds what the engine did, a {@code Choreography} says
 * when each thing is seen, and the panels draw it with the window's own code.
 */
@NullMarked
package org.quipu.recording;

import org.jspecify.annotations.NullMarked;
