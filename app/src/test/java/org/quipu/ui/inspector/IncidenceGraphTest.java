package org.quipu.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;

class IncidenceGraphTest {
  @Test
  void theCountsOfCrossingLinesDoNotCoverEachOther() {
    List<Bounds> taken = new ArrayList<>();
    for (int mode : new int[] {32, 96}) {
      for (int colour : new int[] {16, 48, 80, 112}) {
        Bounds box =
            IncidenceGraph.freeBox(new Point2D(0, colour), new Point2D(320, mode), 32, taken);
        assertThat(taken).noneMatch(box::intersects);
        taken.add(box);
      }
    }
  }
}
