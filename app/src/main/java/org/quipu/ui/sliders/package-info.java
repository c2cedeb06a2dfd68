/** Sliders for the numbers of a net, and the quick figures that follow them on the drawing. */
@NullMarked
package org.quipu.ui.sliders;

import org.jspecify.annotations.NullMarked;
