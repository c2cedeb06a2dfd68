/**
 * Lessons as data: their steps and questions, their files, and the numbers that each student gets.
 * Needs no display, and runs no net.
 */
@NullMarked
package org.quipu.lesson;

import org.jspecify.annotations.NullMarked;
