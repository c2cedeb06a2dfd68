/**
 * Threads that work in rounds, and the barriers between the rounds, after Mellor-Crummey and Scott
 * (1991). Knows nothing about nets. Read {@code WorkerThreads} first.
 */
@NullMarked
package org.quipu.execution.barrier;

import org.jspecify.annotations.NullMarked;
