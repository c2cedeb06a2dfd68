/**
 * Describes measured times, and fits distributions to them by maximum likelihood. {@link
 * org.quipu.fitting.Fitting} is the way in.
 */
@NullMarked
package org.quipu.fitting;

import org.jspecify.annotations.NullMarked;
