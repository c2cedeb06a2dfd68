/** Measured data, as lists or tables of any layout. It reads text, and opens no file. */
@NullMarked
package org.quipu.io.data;

import org.jspecify.annotations.NullMarked;
