package org.quipu.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;

class FittedViewTest {
  @Test
  void aFittedNetStaysClearOfTheLegendAndTheZoomAtEverySize() {
    Path file = Path.of(System.getProperty("quipu.root"), "assets/examples/thread-pool.qpe");
    Net net = ModelFiles.open(file).net();
    Diagram diagram = new Diagram(net, net.page());
    for (int height = 160; height < 700; height += 7) {
      View view = NetCanvas.fitting(diagram, 1200, height);
      Box free = view.visible(1200, height - NetCanvas.CONTROLS);
      assertThat(free.contains(diagram.bounds(view.zoom(), false))).as("at %d", height).isTrue();
    }
  }
}
