/** The timestamps that tokens carry for probes. */
@NullMarked
package org.quipu.kernel.timestamp;

import org.jspecify.annotations.NullMarked;
