/**
 * Runs a net for the window. The engine lives on a {@code RunThread}; the JavaFX thread sends it
 * commands, and drains what it publishes once a frame.
 */
@NullMarked
package org.quipu.ui.live.run;

import org.jspecify.annotations.NullMarked;
