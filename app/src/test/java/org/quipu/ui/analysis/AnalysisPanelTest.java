package org.quipu.ui.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.io.ModelFiles;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.ui.WindowTest;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.live.run.RunModel;

class AnalysisPanelTest extends WindowTest {
  private static Net pool(int threads) {
    return new NetBuilder()
        .place("idle threads")
        .tokens(threads)
        .place("busy threads")
        .place("spare")
        .transition("start", Timing.SINGLE_SERVER)
        .delay(Distribution.exponential(1))
        .from("idle threads")
        .to("busy threads")
        .transition("end", Timing.SINGLE_SERVER)
        .delay(Distribution.exponential(2))
        .from("busy threads")
        .to("idle threads")
        .build();
  }

  private String summary() {
    return get(((Label) control("State space summary"))::getText);
  }

  private boolean shows(String text) {
    return workbench.stage().getScene().getRoot().lookupAll(".analysis *").stream()
        .anyMatch(
            node ->
                node instanceof Labeled label
                    && label.getText() != null
                    && label.getText().contains(text));
  }

  @Test
  void anInvariantIsStatedInWordsAndFollowsEdits() {
    Document document = open(pool(60));
    command("Invariants");
    await(() -> shows("idle threads + busy threads = 60"));

    fx(() -> document.edit("Fewer", net -> AutoLayout.completed(pool(7))));

    await(() -> shows("idle threads + busy threads = 7"));
  }

  @Test
  void aSmallStateSpaceIsCountedSolvedAndDrawn() {
    open(pool(2));
    command("Steady state");
    control("Resources of the summary");
    robot.clickOn(control("All places"));
    await(() -> shows("0.5714286")); // The mean of 0, 1 and 2 with the odds 4 : 2 : 1.
    command("Transient");
    control("Chart of Mean tokens over time");
    command("State space");
    assertThat(summary()).contains("States: 3", "Edges: 4", "Live: yes");

    fx(((Button) control("Draw the graph"))::fire);

    control("idle threads: 1, busy threads: 1");
  }

  @Test
  void aDeadlockThatChanceWouldHardlyReachIsReplayedInTheTokenGame() {
    open(
        new NetBuilder()
            .place("start")
            .tokens(1)
            .queueingPlace("slow", Strategy.FCFS, 1)
            .service(Distribution.exponential(1e-9))
            .queueingPlace("fast", Strategy.FCFS, 1)
            .service(Distribution.exponential(1e9))
            .place("guard")
            .place("safe")
            .transition("fork")
            .from("start")
            .to("slow")
            .to("fast")
            .to("guard")
            .transition("too early")
            .from("slow")
            .from("guard")
            .transition("in time")
            .from("fast")
            .from("guard")
            .to("safe")
            .transition("again")
            .from("safe")
            .from("slow")
            .to("start")
            .build());
    command("State space");

    fx(((Button) control("Replay in the token game"))::fire);

    RunModel model = get(() -> LiveView.of(workbench).front().orElseThrow().model());
    await(() -> model.haltReason().startsWith("Deadlock"));
    assertThat(get(model.outdated()::get)).isFalse();
  }

  @Test
  void everyPublishedPnmlNetPlaysInTheTokenGame() throws IOException {
    try (Stream<Path> files = Files.list(sharedModel("pnml"))) {
      for (Path file : files.filter(each -> !each.toString().endsWith(".tsv")).toList()) {
        Net net = ModelFiles.open(file).net();
        fx(() -> workbench.open(new Document("net", net)));
        RunModel model = get(() -> LiveView.of(workbench).front().orElseThrow().model());
        fx(model::step);
        await(model::canStepBack);
      }
    }
  }

  @Test
  void cancellingKeepsWhatWasFound() {
    open(pool(1_000_000_000));
    command("State space");
    await(() -> shows("states so far"));

    fx(((Button) control("Cancel the analysis"))::fire);

    assertThat(summary()).contains("States: at least", "Live: unknown");
    await(() -> shows("cancelled"));
  }

  @Test
  void aNetWithoutAnExactSolutionSaysWhichElementPreventsIt() {
    open(
        new NetBuilder()
            .queueingPlace("Disk", Strategy.FCFS, 1)
            .service(Distribution.uniform(1, 2))
            .tokens(2)
            .transition("again")
            .from("Disk")
            .to("Disk")
            .build());
    command("Steady state");

    await(() -> shows("Place \"Disk\" has a service time (Uniform)"));
  }

  @Test
  void exportAsPnmlListsWhatItLeavesOut() {
    open(pool(2));
    pickedFiles.add(folder.resolve("pool.pnml"));
    command("Export as PNML…");

    assertThat(promptText()).contains("Firing delays are left out");
    assertThat(ModelFiles.open(folder.resolve("pool.pnml")).net().page().places()).hasSize(3);
  }
}
