/**
 * A film as pictures with the times at which they show, and the two files that hold one: a web page
 * and a GIF. It knows nothing of nets or runs.
 */
@NullMarked
package org.quipu.recording.film;

import org.jspecify.annotations.NullMarked;
