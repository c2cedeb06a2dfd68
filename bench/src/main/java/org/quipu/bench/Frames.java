package org.quipu.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Times the frames of a window. */
final class Frames {
  private static final String DRAWING = "JavaFX Application Thread|Event Thread|QuantumRenderer.*";

  private Frames() {}

  /** Calls back with the number of each frame for some seconds, and says how fast they came. */
  static String timed(double seconds, IntConsumer action) {
    List<Long> times = new ArrayList<>();
    long before = ThreadTime.nanos(DRAWING);
    DrivenWindow.eachFrame(
        frame -> {
          action.accept(frame);
          times.add(System.nanoTime());
          return times.get(frame) - times.get(0) < seconds * 1e9;
        });
    long cpu = ThreadTime.nanos(DRAWING) - before;
    int frames = times.size() - 1;
    long slowest =
        IntStream.range(0, frames).mapToLong(i -> times.get(i + 1) - times.get(i)).max().orElse(0);
    return String.format(
        Locale.ROOT,
        "%.0f frames a second, the slowest %.0f ms, %.1f ms of CPU each",
        frames * 1e9 / (times.get(frames) - times.get(0)),
        slowest / 1e6,
        cpu / 1e6 / frames);
  }
}
