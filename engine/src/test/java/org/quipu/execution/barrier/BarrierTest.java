package org.quipu.execution.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.threads.BarrierAlgorithm;
import org.quipu.threads.Synchronization;
import org.quipu.threads.WaitStrategy;

class BarrierTest {
  /** Few, since a thread that spins on a busy machine may wait a whole time slice each round. */
  private static final int ROUNDS = 60;

  static Stream<Synchronization> choices() {
    return Arrays.stream(BarrierAlgorithm.values())
        .flatMap(
            barrier ->
                Arrays.stream(WaitStrategy.values())
                    .map(wait -> new Synchronization(barrier, wait)));
  }

  private static int rounds(Synchronization how) {
    return how.waitStrategy() == WaitStrategy.SPIN ? ROUNDS : 5 * ROUNDS;
  }

  @ParameterizedTest
  @MethodSource("choices")
  @Timeout(120)
  void nobodyPassesBeforeEverybodyHasCome(Synchronization how) throws InterruptedException {
    for (int parties : new int[] {1, 2, 3, 6, 11}) {
      Barrier barrier = Barrier.of(parties, how);
      // Plain writes, which only the barrier makes visible.
      long[] reached = new long[parties];
      AtomicInteger violations = new AtomicInteger();
      List<Thread> threads = new ArrayList<>();
      for (int party = 0; party < parties; party++) {
        int self = party;
        threads.add(new Thread(() -> meetOften(barrier, self, rounds(how), reached, violations)));
      }
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
      assertThat(violations).as("%d parties", parties).hasValue(0);
      assertThat(reached).containsOnly(rounds(how));
    }
  }

  private static void meetOften(
      Barrier barrier, int self, int rounds, long[] reached, AtomicInteger violations) {
    for (long round = 1; round <= rounds; round++) {
      reached[self] = round;
      barrier.await(self, 2 * round - 1);
      for (long other : reached) {
        violations.addAndGet(other == round ? 0 : 1);
      }
      barrier.await(self, 2 * round);
    }
  }

  @ParameterizedTest
  @MethodSource("choices")
  @Timeout(120)
  void eachPartOfATaskIsDoneOnceInARoundAndSeesWhatTheCallerWrote(Synchronization how) {
    for (int members : new int[] {1, 2, 3, 8}) {
      long[] order = new long[1];
      long[] sums = new long[members % 2 == 0 ? members : 4 * members];
      try (WorkerThreads team =
          new WorkerThreads(sums.length, members, how, part -> sums[part] += order[0])) {
        for (long round = 1; round <= rounds(how); round++) {
          order[0] = round;
          team.round();
          assertThat(sums).containsOnly(round * (round + 1) / 2);
        }
      }
    }
  }

  @Test
  @Timeout(60)
  void aFailureInOneMemberReachesTheCallerAndClosingEndsTheThreads() {
    Thread[] members = new Thread[3];
    try (WorkerThreads team =
        new WorkerThreads(
            3,
            3,
            Synchronization.DEFAULT,
            member -> {
              members[member] = Thread.currentThread();
              if (member == 2) {
                throw new IllegalStateException("broken");
              }
            })) {
      assertThatThrownBy(team::round).hasMessage("broken");
    }

    assertThat(members[0]).isSameAs(Thread.currentThread());
    assertThat(List.of(members[1], members[2])).noneMatch(Thread::isAlive);
  }
}
