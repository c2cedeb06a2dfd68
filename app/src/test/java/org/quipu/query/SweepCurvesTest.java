package org.quipu.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.charts.CurveChart;
import org.quipu.cli.Invocation;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.simulation.RunOptions;
import org.quipu.sweep.Cases;
import org.quipu.sweep.Selection;
import org.quipu.sweep.Shard;
import org.quipu.sweep.Sweep;
import org.quipu.sweep.SweepAxis;

class SweepCurvesTest {
  @Test
  void onlyThePointsUnderAWarningAreRinged() {
    Cases cases = new Cases(List.of(SweepAxis.parse("In:token:lambda=0.3,0.99")));
    Sweep sweep =
        new Sweep(
            Invocation.openQueue(1),
            cases,
            RunOptions.DEFAULT.withSeed(1L).withLength(20_000.0),
            Selection.ALL,
            Shard.parse("1/1"));
    SweepCurves curves = new SweepCurves(cases);
    curves.add(sweep.point(0));
    curves.add(sweep.point(1));
    CurveChart chart =
        (CurveChart)
            curves
                .answer(
                    new SweepCurves.Source(new LocationKey(LocationKind.PLACE_QUEUE, "CPU"), ""),
                    Metric.MEAN_POPULATION)
                .chart();
    assertThat(chart.curves().get(0).points())
        .extracting(CurveChart.Point::doubted)
        .containsExactly(false, true);
    assertThat(chart.svg(chart.naturalArea())).contains("ringed points are under a warning");
  }
}
