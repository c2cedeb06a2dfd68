/**
 * Every chart, live or exported, painted through {@link org.quipu.drawing.Painter} without JavaFX.
 * They share one {@link org.quipu.charts.Axis}, {@link org.quipu.charts.Legend} and {@link
 * org.quipu.charts.SeriesColors}. Read {@link org.quipu.charts.CurveChart} first.
 */
@NullMarked
package org.quipu.charts;

import org.jspecify.annotations.NullMarked;
