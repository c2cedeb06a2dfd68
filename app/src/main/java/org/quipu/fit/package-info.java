/** Shows measured data and their fits as text, charts and JSON, for the command and the window. */
@NullMarked
package org.quipu.fit;

import org.jspecify.annotations.NullMarked;
