package org.quipu.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgendaTest {
  private record Key(double time, int age, int rank) {}

  private static final Watchdog PATIENT =
      new Watchdog() {
        @Override
        public int limit() {
          return 1_000_000;
        }

        @Override
        public void suspect() {}

        @Override
        public RuntimeException endless(double now) {
          return new IllegalStateException();
        }
      };

  /** Each event moves itself and another, often to the same time or one a single bit away. */
  private static final class Restless extends EventSource {
    final int rank;
    final List<Restless> all;
    final SplittableRandom random;
    Key key;

    Restless(int rank, List<Restless> all, SplittableRandom random) {
      super(rank);
      this.rank = rank;
      this.all = all;
      this.random = random;
    }

    void move(Key cause, boolean mayRest) {
      double[] times = {
        cause.time,
        Math.nextUp(cause.time),
        Math.floor(cause.time) + 1,
        cause.time + random.nextDouble()
      };
      double time = times[random.nextInt(times.length)];
      key =
          mayRest && random.nextInt(4) == 0
              ? null
              : new Key(time, time == cause.time ? cause.age + 1 : 0, rank);
      if (key == null) {
        cancel();
      } else {
        schedule(time);
      }
    }

    @Override
    protected void fire(double now) {
      Key least =
          all.stream()
              .map(source -> source.key)
              .filter(Objects::nonNull)
              .min(Comparator.comparing(Key::time).thenComparing(Key::age).thenComparing(Key::rank))
              .orElseThrow();
      assertThat(key).isEqualTo(least);
      move(least, true);
      all.get(random.nextInt(all.size())).move(least, false);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 21})
  void eventsRunByTimeThenAgeThenRank(int sources) {
    SplittableRandom random = new SplittableRandom(sources);
    List<Restless> all = new ArrayList<>();
    for (int i = 0; i < sources; i++) {
      all.add(new Restless(sources - i, all, random));
    }
    Agenda agenda = new Agenda(all, PATIENT);
    all.forEach(source -> source.move(new Key(0, 0, 0), false));

    for (int event = 0; event < 5_000; event++) {
      agenda.runOne();
    }

    assertThat(all.stream().mapToLong(EventSource::events).sum()).isEqualTo(5_000);
  }
}
