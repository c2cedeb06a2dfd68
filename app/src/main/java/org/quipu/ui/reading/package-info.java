/** What helps to read a drawing: captions and their editing, the legend, and following one part. */
@NullMarked
package org.quipu.ui.reading;

import org.jspecify.annotations.NullMarked;
