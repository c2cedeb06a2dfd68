/** Measured data in the editor: choosing a file and its column, the preview, and fitting. */
@NullMarked
package org.quipu.ui.data;

import org.jspecify.annotations.NullMarked;
