package org.quipu.ui.live.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quipu.partition.Partition;
import org.quipu.simulation.RoundSnapshot;

class FeedTest {
  @Test
  void aWindowThatFallsBehindLosesOnlyProgressAndNeverTheLatest() {
    Feed feed = new Feed(() -> {});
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
            null);
    Report halt = new Report.Halted("first");
    feed.publish(halt);
    for (int i = 1; i <= 10_000; i++) {
      feed.publish(new Report.Progress(snapshot, i, List.of(), null, List.of(), List.of()));
    }
    assertThat(feed.drain())
        .hasSizeLessThanOrEqualTo(Feed.CAPACITY)
        .startsWith(halt)
        .endsWith(new Report.Progress(snapshot, 10_000, List.of(), null, List.of(), List.of()));
  }
}
