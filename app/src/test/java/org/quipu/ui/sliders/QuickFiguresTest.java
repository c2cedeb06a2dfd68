package org.quipu.ui.sliders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.editing.Guarding;
import org.quipu.editing.Pages;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Quantity;
import org.quipu.net.Strategy;

class QuickFiguresTest {
  /** A single user never waits, so a request takes 1/2 + 1/4. */
  private static final Net ONE_USER =
      AutoLayout.completed(
          new NetBuilder()
              .queueingPlace("User", Strategy.IS, 1)
              .color("job")
              .tokens(1)
              .service(Distribution.exponential(1))
              .queueingPlace("CPU", Strategy.FCFS, 1)
              .color("job")
              .service(Distribution.exponential(2))
              .queueingPlace("Disk", Strategy.FCFS, 1)
              .color("job")
              .service(Distribution.exponential(4))
              .transition("ask")
              .from("User")
              .to("CPU")
              .transition("read")
              .from("CPU")
              .to("Disk")
              .transition("answer")
              .from("Disk")
              .to("User")
              .build());

  @Test
  void aSolutionWithEveryTimeNeedsNoRun() {
    QuickFigures figures = QuickFigures.of(ONE_USER, Duration.ofMinutes(1), () -> false);
    assertThat(figures.run()).isEmpty();
    assertThat(figures.origin()).isEqualTo("Exact figures.");
  }

  @Test
  void aRunTimesTheFlowsThatTheSolutionCannot() {
    Set<String> disk = Set.of(ONE_USER.page().places().get(2).id());
    Net lossy = Guarding.withLimit(ONE_USER, Pages.TOP, disk, Quantity.ONE).net();
    QuickFigures figures = QuickFigures.of(lossy, Duration.ofMinutes(1), () -> false);

    assertThat(figures.solution().orElseThrow().flows().get(0).responseTime()).isEmpty();
    // More than twice the precision of the run.
    assertThat(figures.run().orElseThrow().flows().get(0).responseTime().orElseThrow().value())
        .isCloseTo(0.75, withinPercentage(5));
    assertThat(figures.origin()).startsWith("Exact, with times from a run.");
  }
}
