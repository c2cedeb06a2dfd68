/** Keeps the canvas showing a live run, step by step or at full speed. */
@NullMarked
package org.quipu.ui.live.animation;

import org.jspecify.annotations.NullMarked;
