package org.quipu.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quipu.spark.TaskQueue.Done;
import org.quipu.spark.TaskQueue.Task;

class TaskQueueTest {
  /** Gets a core for each waiting task, and ends the first task only when it has no other. */
  private static final class Elastic implements TaskQueue.Cluster {
    final List<Task> waiting = new ArrayList<>();
    final int mostCores;
    final int bytesEach;
    int cores = 2;
    int doneBeforeFirst = -1;
    int done;

    Elastic(int mostCores, int bytesEach) {
      this.mostCores = mostCores;
      this.bytesEach = bytesEach;
    }

    @Override
    public int cores() {
      return cores;
    }

    @Override
    public void submit(List<Task> tasks) {
      waiting.addAll(tasks);
    }

    @Override
    public Done poll() {
      if (cores < Math.min(mostCores, waiting.size())) {
        cores = Math.min(mostCores, waiting.size());
        return null;
      }
      Task task = waiting.remove(waiting.size() > 1 && waiting.get(0).from() == 0 ? 1 : 0);
      doneBeforeFirst = task.from() == 0 ? done : doneBeforeFirst;
      done += task.to() - task.from();
      return new Done(
          task,
          IntStream.range(task.from(), task.to())
              .mapToObj(item -> ByteBuffer.allocate(bytesEach).putInt(item).array())
              .toList(),
          1_000_000);
    }
  }

  private static void drain(Elastic cluster, int items) {
    TaskQueue queue = new TaskQueue(cluster, 0);
    for (int item = 0; item < items; item++) {
      assertThat(ByteBuffer.wrap(queue.next(items)).getInt()).isEqualTo(item);
    }
    assertThat(cluster.done).isEqualTo(items);
    assertThat(cluster.waiting).isEmpty();
  }

  @Test
  void aClusterThatStartsWithoutExecutorsGrowsAsFarAsItMay() {
    Elastic cluster = new Elastic(1000, 4);
    drain(cluster, 1500);
    assertThat(cluster.cores).isEqualTo(1000);
  }

  @Test
  void aSlowItemHoldsUpNoOther() {
    Elastic cluster = new Elastic(4, 4);
    drain(cluster, 20_000);
    assertThat(cluster.doneBeforeFirst).isEqualTo(19_999);
  }

  @Test
  void resultsThatWaitForASlowItemDoNotFillTheMemory() {
    Elastic cluster = new Elastic(4, 1 << 19);
    drain(cluster, 400);
    assertThat(cluster.doneBeforeFirst).isBetween(128, 128 + 64);
  }
}
