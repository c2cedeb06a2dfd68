package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.AutoLayout;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;

class MeasuredDataTest extends EditorTest {
  private void select(Distribution service) {
    Net net = new NetBuilder().queueingPlace("A", Strategy.FCFS, 1).service(service).build();
    open(AutoLayout.completed(net));
    click(onScreen("A"));
  }

  private Distribution service() {
    return place("A").colors().get(0).service();
  }

  @Test
  void aPastedColumnIsFittedAndAppliedAsOneStep() {
    select(Distribution.deterministic(9));
    Net before = net();
    click("Measured");
    fx(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "wait\n0.2\n5\n1\n2.8\n0.5\n2.5")));
    robot.clickOn("Paste");
    await(() -> promptText().contains("too few"));
    robot.clickOn("Apply");
    settle();
    assertThat(service()).isEqualTo(Distribution.exponential(0.5));
    fx(() -> document().undo());
    assertThat(net()).isEqualTo(before);
  }

  @Test
  void aTableIsPreviewedAndItsTimestampsGiveGaps() throws IOException {
    select(Distribution.of(Family.REPLAY).withSeries("values", DataSeries.of(9)));
    String log = "at,wait\n2026-03-01 10:00:00,7\n2026-03-01 10:00:05,3\n2026-03-01 10:01:00,8\n";
    pickedFiles.add(Files.writeString(folder.resolve("log.csv"), log));
    click("Values");
    await(() -> promptText().contains("3 values from 3 to 8, with mean 6"));
    robot.clickOn("Gaps between timestamps");
    await(() -> promptText().contains("2 values from 5 to 55"));
    robot.clickOn("Use");
    settle();
    assertThat(service().series().get("values").values()).containsExactly(5.0, 55.0);
    assertThat(service().series().get("values").selection())
        .isEqualTo(new DataSelection("at", true, 1));
  }
}
