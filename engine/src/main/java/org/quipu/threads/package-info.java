/** The choices of how a run's threads meet. It touches nothing, and no choice changes a number. */
@NullMarked
package org.quipu.threads;

import org.jspecify.annotations.NullMarked;
