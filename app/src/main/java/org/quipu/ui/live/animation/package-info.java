/** What a run adds to the drawing: moving tokens, utilisation, throughput and logical processes. */
@NullMarked
package org.quipu.ui.live.animation;

import org.jspecify.annotations.NullMarked;
