/**
 * Grades hand-ins from the lecturer's copy of a lesson. A hand-in is only ever opened in a process
 * that has limits on time and memory. Needs no display.
 */
@NullMarked
package org.quipu.grading;

import org.jspecify.annotations.NullMarked;
