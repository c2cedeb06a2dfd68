/** The timestamps that tokens carry for probes and flows. Read {@code Timestamps} first. */
@NullMarked
package org.quipu.kernel.timestamp;

import org.jspecify.annotations.NullMarked;
