/** What the live view keeps for each open net, and what its panels may ask of the window. */
@NullMarked
package org.quipu.ui.live.document;

import org.jspecify.annotations.NullMarked;
