package org.quipu.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.quipu.spark.TaskQueue.Done;
import org.quipu.spark.TaskQueue.Task;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Submits tasks as Spark jobs that overlap, and takes each task's result as soon as it comes. */
final class SparkCluster implements TaskQueue.Cluster {
  /** Often enough to notice new executors, and jobs that have failed. */
  private static final long POLL_MILLIS = 200;

  /** What the executors compute. */
  interface Work extends Serializable {
    /** Called once in each task. Gives the result of an item, by its number. */
    IntFunction<? extends Serializable> prepare();
  }

  private record Results(List<byte[]> each, long nanos) implements Serializable {}

  private final JavaSparkContext spark;
  private final Broadcast<byte[]> work;
  private final List<SimpleFutureAction<BoxedUnit>> jobs = new ArrayList<>();

  /** Filled by Spark's scheduler, and emptied by the driver's main thread. */
  private final BlockingQueue<Done> finished = new LinkedBlockingQueue<>();

  SparkCluster(JavaSparkContext spark, Work work) {
    this.spark = spark;
    this.work = spark.broadcast(Bytes.of(work));
  }

  @Override
  public int cores() {
    return spark.defaultParallelism();
  }

  @Override
  public void submit(List<Task> tasks) {
    List<int[]> ranges = tasks.stream().map(task -> new int[] {task.from(), task.to()}).toList();
    List<Object> partitions = new ArrayList<>(IntStream.range(0, tasks.size()).boxed().toList());
    jobs.add(
        spark
            .sc()
            .submitJob(
                spark.parallelize(ranges, ranges.size()).rdd(),
                new Computation(work),
                CollectionConverters.asScala(partitions).toSeq(),
                (Object index, byte[] bytes) -> {
                  Results results = Bytes.read(bytes, Results.class);
                  finished.add(new Done(tasks.get((Integer) index), results.each, results.nanos));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT));
  }

  @Override
  public @Nullable Done poll() {
    if (finished.isEmpty()) {
      // The value of a job that has failed throws its exception.
      jobs.removeIf(job -> job.isCompleted() && job.value().get().get() != null);
    }
    try {
      return finished.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** One task, on an executor. */
  private static final class Computation extends AbstractFunction1<Iterator<int[]>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1L;
    private final Broadcast<byte[]> work;

    Computation(Broadcast<byte[]> work) {
      this.work = work;
    }

    @Override
    public byte[] apply(Iterator<int[]> partition) {
      long start = System.nanoTime();
      int[] range = partition.next();
      IntFunction<? extends Serializable> items = Bytes.read(work.value(), Work.class).prepare();
      List<byte[]> each =
          IntStream.range(range[0], range[1])
              .mapToObj(item -> Bytes.of(items.apply(item)))
              .toList();
      return Bytes.of(new Results(each, System.nanoTime() - start));
    }
  }
}
