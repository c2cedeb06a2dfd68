package org.quipu.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.quipu.net.Distribution;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.ui.WindowTest;

/** Export Run in the File menu. */
class RecordingExportTest extends WindowTest {
  @Test
  void theRunIsWrittenInTheBackgroundAndItsCutIsTold() {
    open(
        new NetBuilder()
            .queueingPlace("CPU", Strategy.FCFS, 1)
            .service(Distribution.exponential(1))
            .tokens(2)
            .transition("again")
            .from("CPU")
            .to("CPU")
            .build());
    Path page = folder.resolve("run.html");
    pickedFiles.add(page);

    command("Export Run as Web Page…");
    await(() -> workbench.prompts().isShowing());

    assertThat(promptText()).contains("too long to record whole");
    assertThat(page).content().contains(">CPU<", "data-layer");
  }
}
