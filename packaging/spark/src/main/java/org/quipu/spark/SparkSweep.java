package org.quipu.spark;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaSparkContext;
import org.quipu.cli.SweepCommand;
import org.quipu.sweep.Cases;
import org.quipu.sweep.Selection;
import org.quipu.sweep.Shard;
import org.quipu.sweep.Sweep;

/** Writes each point of a sweep once all before it have come back, so the file can be resumed. */
final class SparkSweep extends SweepCommand {
  private record Points(Shipment shipment, Cases cases, Selection selection, Shard shard)
      implements SparkCluster.Work {
    @Override
    public IntFunction<Sweep.Written> prepare() {
      return new Sweep(shipment.net(), cases, shipment.options(), selection, shard)::written;
    }
  }

  @Override
  protected void compute(Sweep sweep, int first, Consumer<Sweep.Written> sink) {
    if (first == sweep.size()) {
      return;
    }
    Shipment shipment =
        Shipment.of(sweep.net(), flags, Objects.requireNonNull(sweep.options().seed()));
    Points points = new Points(shipment, sweep.cases(), sweep.selection(), sweep.shard());
    try (JavaSparkContext spark = SparkJob.connect("sweep")) {
      TaskQueue queue = new TaskQueue(new SparkCluster(spark, points), first);
      for (int point = first; point < sweep.size(); point++) {
        sink.accept(Bytes.read(queue.next(sweep.size()), Sweep.Written.class));
      }
    }
  }
}
