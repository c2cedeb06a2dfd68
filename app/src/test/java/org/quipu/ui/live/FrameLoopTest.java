package org.quipu.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.quipu.ui.WindowTest;

class FrameLoopTest extends WindowTest {
  @Test
  void itRunsWhileFramesAreWantedAndThenRestsUntilWoken() {
    AtomicInteger frames = new AtomicInteger();
    FrameLoop loop = get(() -> new FrameLoop(seconds -> frames.incrementAndGet() < 3));

    loop.wake();
    await(() -> frames.get() >= 3);
    settle();
    assertThat(frames).hasValue(3);

    loop.wake();
    await(() -> frames.get() >= 4);
    settle();
    assertThat(frames).hasValue(4);
  }
}
