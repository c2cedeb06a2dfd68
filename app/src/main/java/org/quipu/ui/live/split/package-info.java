/** How a net is decomposed into logical processes: stage by stage, and for any number of them. */
@NullMarked
package org.quipu.ui.live.split;

import org.jspecify.annotations.NullMarked;
