package org.quipu.ui.live.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quipu.decomposition.Partition;
import org.quipu.execution.RoundSnapshot;
import org.quipu.results.Overview;

class UpdateQueueTest {
  @Test
  void aWindowThatFallsBehindLosesOnlyProgressAndNeverTheLatest() {
    UpdateQueue updates = new UpdateQueue(() -> {});
    RoundSnapshot snapshot =
        new RoundSnapshot(
            0,
            0,
            0,
            0,
            0,
            0,
            new Partition(List.of(), List.of(), ""),
            List.of(),
            List.of(),
            List.of(),
            null,
            Overview.EMPTY);
    RunUpdate halt = new RunUpdate.Halted("first");
    updates.publish(halt);
    for (int i = 1; i <= 10_000; i++) {
      updates.publish(
          new RunUpdate.Progress(
              snapshot, i, List.of(), null, List.of(), Optional.empty(), null, null, null, ""));
    }
    assertThat(updates.drain())
        .hasSizeLessThanOrEqualTo(UpdateQueue.CAPACITY)
        .startsWith(halt)
        .endsWith(
            new RunUpdate.Progress(
                snapshot,
                10_000,
                List.of(),
                null,
                List.of(),
                Optional.empty(),
                null,
                null,
                null,
                ""));
  }
}
