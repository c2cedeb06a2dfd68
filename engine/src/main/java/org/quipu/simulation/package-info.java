/**
 * The entry point for running a net: its options, and the choice of an engine from {@code
 * execution}.
 */
@NullMarked
package org.quipu.simulation;

import org.jspecify.annotations.NullMarked;
