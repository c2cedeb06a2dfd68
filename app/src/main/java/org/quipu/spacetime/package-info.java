/**
 * The space-time diagram of a run, without JavaFX: a line for each logical process over model time,
 * with its events, the tokens between them, the horizons and the barriers.
 *
 * <pre>{@code
 * try (Run run = simulation.start(options)) { // pipeline, window or tfp; else there is one line
 *   SpaceTimeRecorder recorder = new SpaceTimeRecorder(simulation.compiled(), run);
 *   while (!recorder.isOver()) {
 *     List<RoundTrace.Event> news = recorder.play(0.1); // or nextEvent(), or nextRound()
 *     SpaceTime now = recorder.diagram(); // immutable
 *     new SpaceTimeChart(now).paint(new ChartPainter(painter, palette, width, height, Double.NaN));
 *   }
 * }
 * }</pre>
 *
 * <p>The run is always at the end of the round that is being played. {@link
 * org.quipu.spacetime.SpaceTime#unshownChanges} takes its snapshot back to what has been shown. The
 * steps of each event are those of the token game, and {@link
 * org.quipu.spacetime.SpaceTime#underWay} has the tokens that wait at the borders. {@link
 * org.quipu.spacetime.Commentary} puts events and waiting into words.
 *
 * <p>The recorder owns the run's advancing and its trace. To move the run some other way, call
 * {@code setTracing(true)} and read the {@link org.quipu.execution.RoundTrace}s from {@code
 * takeTrace()}.
 */
@NullMarked
package org.quipu.spacetime;

import org.jspecify.annotations.NullMarked;
