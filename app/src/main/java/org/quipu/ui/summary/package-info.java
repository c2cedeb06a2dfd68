/**
 * The summary of flows and resources, for runs and exact solutions. It edits only annotations and
 * probes.
 */
@NullMarked
package org.quipu.ui.summary;

import org.jspecify.annotations.NullMarked;
