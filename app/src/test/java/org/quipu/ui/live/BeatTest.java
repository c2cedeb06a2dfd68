package org.quipu.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.quipu.ui.WindowTest;

class BeatTest extends WindowTest {
  @Test
  void itBeatsWhileFramesAreWantedAndThenRestsUntilWoken() {
    AtomicInteger frames = new AtomicInteger();
    Beat beat = get(() -> new Beat(seconds -> frames.incrementAndGet() < 3));

    beat.wake();
    await(() -> frames.get() >= 3);
    settle();
    assertThat(frames).hasValue(3);

    beat.wake();
    await(() -> frames.get() >= 4);
    settle();
    assertThat(frames).hasValue(4);
  }
}
