package org.quipu.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.simulation.Engine;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.Speed;
import org.quipu.ui.shell.Workbench;

/**
 * Opens, edits, runs and closes bundled examples 200 times, or as often as the argument says. Exits
 * with 1 unless heap, threads and open documents end where they were after a warm-up.
 */
public final class WindowSoak {
  private record State(double megabytes, int threads, long documents) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.1f MB of heap, %d threads, %d closed documents still in memory",
          megabytes,
          threads,
          documents);
    }
  }

  private static final List<String> EXAMPLES =
      List.of("mm1.qpe", "lanes.qpe", "web-shop.qpe", "workshop.qpe");
  private static final List<String> PANELS =
      List.of("Incidences", "Queues", "Colours", "Settings", "Problems");
  private static final int WARM_UP = 20;
  private static final double SLACK_MEGABYTES = 5;

  private final DrivenWindow window;
  private final List<WeakReference<Document>> closed = new ArrayList<>();

  private WindowSoak(DrivenWindow window) {
    this.window = window;
  }

  public static void main(String[] arguments) throws IOException {
    int cycles = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    boolean steady;
    try (DrivenWindow window = new DrivenWindow(1280, 720, true)) {
      WindowSoak soak = new WindowSoak(window);
      IntStream.range(0, WARM_UP).forEach(soak::cycle);
      State first = soak.state();
      System.out.println("After " + WARM_UP + " cycles of warm-up: " + first);
      State last = first;
      for (int done = 1; done <= cycles; done++) {
        soak.cycle(done - 1);
        if (done % 40 == 0 || done == cycles) {
          last = soak.state();
          System.out.println("After " + done + " more: " + last);
        }
      }
      steady =
          last.megabytes() <= first.megabytes() + SLACK_MEGABYTES
              && last.threads() <= first.threads()
              && last.documents() <= first.documents() + 1;
    }
    System.out.println(steady ? "Steady." : "Something leaks.");
    System.exit(steady ? 0 : 1);
  }

  /** Every third run is closed while it is still going. */
  private void cycle(int number) {
    Workbench workbench = window.workbench;
    DrivenWindow.fx(() -> workbench.files().openExample(EXAMPLES.get(number % EXAMPLES.size())));
    Document document = window.canvas().document();
    RunModel run = window.runModel();
    boolean abandoned = number % 3 == 2;
    DrivenWindow.fx(
        () -> {
          document.edit(
              "Shorten",
              net ->
                  net.withConfigurations(
                      List.of(
                          RunConfiguration.automatic("_soak", "soak")
                              .withStoppingRule(RunConfiguration.StoppingRule.FIXED_LENGTH)
                              .withWarmUp(Quantity.ONE)
                              .withLength(Quantity.of(abandoned ? 1e12 : 2000)))));
          document.select(
              List.of(
                  document.page().places().get(0).id(), document.page().transitions().get(0).id()));
          workbench.panel(PANELS.get(number % PANELS.size())).show();
          run.speed().set(Speed.RUN);
          run.settings()
              .engine
              .set(document.name().equals("lanes.qpe") ? Engine.PIPELINE : Engine.AUTO);
        });
    DrivenWindow.settle();
    window.command("Run");
    DrivenWindow.eachFrame(frame -> abandoned ? frame < 6 : run.results().isEmpty());
    window.discard();
    closed.add(new WeakReference<>(document));
  }

  /** Waits out the window's delayed tasks, which hold on to their documents. */
  private State state() {
    long start = System.nanoTime();
    DrivenWindow.eachFrame(frame -> System.nanoTime() - start < 3e9);
    for (int i = 0; i < 3; i++) {
      System.gc();
      DrivenWindow.settle();
    }
    System.gc();
    return new State(
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        closed.stream().filter(reference -> !reference.refersTo(null)).count());
  }
}
