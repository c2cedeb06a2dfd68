/**
 * Regions, which are cells that share an agenda, and the channels between them. Knows nothing of
 * transitions.
 */
@NullMarked
package org.quipu.kernel.channel;

import org.jspecify.annotations.NullMarked;
