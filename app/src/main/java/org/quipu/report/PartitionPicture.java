package org.quipu.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.quipu.charts.SeriesColors;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.drawing.AutoLayout;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Pictures;
import org.quipu.net.Net;
import org.quipu.net.Position;

/** A picture of a net in which each logical process has its own tint. */
public final class PartitionPicture {
  private PartitionPicture() {}

  public static void export(Net net, CompiledNet compiled, Partition partition, Path file) {
    Map<String, Integer> parts = new HashMap<>();
    for (int i = 0; i < partition.parts().size(); i++) {
      for (int place : partition.parts().get(i).places()) {
        parts.put(compiled.places().get(place).id(), i);
      }
      for (int transition : partition.parts().get(i).transitions()) {
        parts.put(compiled.transitions().get(transition).id(), i);
      }
    }
    Net drawable = AutoLayout.completed(net);
    Pictures.export(
        new Diagram(drawable, drawable.page()),
        file,
        (painter, diagram) -> tint(painter, diagram, parts));
  }

  private static void tint(Painter painter, Diagram diagram, Map<String, Integer> parts) {
    for (NodeShape shape : diagram.nodes()) {
      Integer part = parts.get(shape.node().id());
      if (part != null) {
        Box box = shape.box().grown(14);
        painter.rectangle(box, 12, Pen.fill(SeriesColors.of(part, 0.3)));
        painter.text(
            Integer.toString(part + 1),
            new Position(box.x() + 5, box.y() + 9),
            10,
            Palette.PRINT.muted(),
            Painter.Anchor.START);
      }
    }
  }
}
