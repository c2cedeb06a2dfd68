/**
 * Reads the models of Java Modelling Tools. A reader makes a {@code QueueingNetwork} of a file, and
 * {@code Translation} makes a net of that. Nothing here writes JMT's files.
 */
@NullMarked
package org.quipu.io.jmt;

import org.jspecify.annotations.NullMarked;
