/**
 * Judges answers to the questions of a lesson, and a lesson's own claims, by exact solutions and by
 * seeded runs. Needs no display.
 */
@NullMarked
package org.quipu.exercise;

import org.jspecify.annotations.NullMarked;
