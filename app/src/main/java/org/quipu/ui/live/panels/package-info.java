/** The panels under the net: charts, steps, the split into logical processes, and results. */
@NullMarked
package org.quipu.ui.live.panels;

import org.jspecify.annotations.NullMarked;
