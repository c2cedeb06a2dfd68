package org.quipu.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.shell.QuickPick;
import org.quipu.ui.shell.Workbench;

/** Finds a node on any page, or a colour, queue or probe, by its name. */
final class Finder {
  private final Workbench workbench;
  private final NetCanvas canvas;
  private final List<QuickPick.Entry> entries = new ArrayList<>();

  Finder(Workbench workbench, NetCanvas canvas) {
    this.workbench = workbench;
    this.canvas = canvas;
    Net net = canvas.document().net();
    for (Level level : Level.of(net)) {
      level
          .page()
          .nodes()
          .forEach(node -> offer(node.id(), level.qualify(node.name()), NodeKind.of(node).title()));
    }
    Pages.colors(net).forEach(color -> offer(color.id(), color.name(), "Colour"));
    net.queues().forEach(queue -> offer(queue.id(), queue.name(), "Queue"));
    net.probes().forEach(probe -> offer(probe.id(), probe.name(), "Probe"));
  }

  void show() {
    new QuickPick(workbench.prompts(), "Find by name", entries).show();
  }

  private void offer(String id, String name, String kind) {
    entries.add(new QuickPick.Entry(name, kind, () -> goTo(id)));
  }

  private void goTo(String id) {
    workbench.focusCanvas();
    canvas.document().reveal(id);
    canvas.centreOn(id);
  }
}
