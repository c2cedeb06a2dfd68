/**
 * What a run adds to the drawing of a net, for the window and for recordings. It knows no JavaFX.
 */
@NullMarked
package org.quipu.animation;

import org.jspecify.annotations.NullMarked;
