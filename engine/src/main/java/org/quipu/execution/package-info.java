/**
 * What the engines share. Each is a {@link org.quipu.execution.Simulator} in a package below this
 * one, and gives a {@link org.quipu.execution.Run}. Read {@code Simulator}, then {@code SingleRun}.
 */
@NullMarked
package org.quipu.execution;

import org.jspecify.annotations.NullMarked;
