/**
 * Searches a range of a target for the least or the most at which conditions hold, by exact
 * solutions and by runs. Needs no display.
 */
@NullMarked
package org.quipu.find;

import org.jspecify.annotations.NullMarked;
