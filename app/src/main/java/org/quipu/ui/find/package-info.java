/** The panel that finds the least or the most of a target. The search itself is in {@code find}. */
@NullMarked
package org.quipu.ui.find;

import org.jspecify.annotations.NullMarked;
