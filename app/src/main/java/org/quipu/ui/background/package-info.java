/**
 * The one way to work off the JavaFX thread: a {@code BackgroundTask}, started on a {@code
 * TaskExecutor}. Only the live simulation has a thread of another kind.
 */
@NullMarked
package org.quipu.ui.background;

import org.jspecify.annotations.NullMarked;
