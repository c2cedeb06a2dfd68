/**
 * The firing of transitions, with the depositories that they take from. Read {@code Cell}, then
 * {@code Firing}. Only the kernel may touch an {@code Assembly}.
 */
@NullMarked
package org.quipu.kernel.firing;

import org.jspecify.annotations.NullMarked;
