/** Shows the times of the engines on the same run of one net. */
@NullMarked
package org.quipu.ui.live.compare;

import org.jspecify.annotations.NullMarked;
