package org.quipu.ui.inspector;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.geometry.Side;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.quipu.editing.Pages;
import org.quipu.net.Color;
import org.quipu.net.Probe;
import org.quipu.net.Queue;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Workbench;

/** Adds the editor's panels. */
public final class Inspectors implements Feature {
  @Override
  @SuppressWarnings(
      "ReturnValueIgnored") // The function adds a panel, which not every caller needs.
  public void install(Workbench workbench) {
    Panel properties =
        new InspectorHost(workbench, Side.RIGHT, "Properties", () -> new PropertiesView(workbench))
            .following(Document::selectionProperty)
            .following(Document::automaticRolesProperty)
            .following(Document::loadsProperty)
            .panel();
    Panel outline =
        new InspectorHost(workbench, Side.LEFT, "Outline", OutlineView::new)
            .following(Document::selectionProperty)
            .panel();
    BiFunction<String, Supplier<Inspector>, InspectorHost> below =
        (title, factory) -> new InspectorHost(workbench, Side.BOTTOM, title, factory);
    Panel problems =
        below
            .apply("Problems", () -> new ProblemsView(workbench))
            .following(Document::problemsProperty)
            .panel();
    below
        .apply("Incidences", IncidenceView::new)
        .emptyWhen(document -> document.selection().isEmpty())
        .following(Document::selectionProperty);
    below.apply("Colours", ColorTable::new).listing(net -> Pages.colors(net).map(Color::id));
    InspectorHost times =
        below
            .apply("Service Times", () -> new ServiceTimeTable(workbench))
            .emptyWhen(document -> document.net().queues().isEmpty());
    workbench.add(
        new Command(Command.Category.EDIT, "Edit Service Times", () -> times.reveal(0))
            .group("numbers")
            .key("Shortcut+T")
            .enabledWhen(workbench.hasDocument()));
    below
        .apply("Queues", QueueTable::new)
        .emptyWhen(document -> document.net().queues().isEmpty())
        .listing(net -> net.queues().stream().map(Queue::id));
    below
        .apply("Probes", ProbeTable::new)
        .emptyWhen(document -> document.net().probes().isEmpty())
        .listing(net -> net.probes().stream().map(Probe::id));
    below
        .apply("Parameters", ParameterTable::new)
        .emptyWhen(document -> document.net().parameters().isEmpty());
    new ValidationOnEdit(workbench, problems).install();
    workbench.add(
        toggle(workbench, "Outline", outline)
            .key("Shortcut+B")
            .icon(MaterialDesignF.FILE_TREE_OUTLINE));
    workbench.add(
        toggle(workbench, "Properties", properties).key("F4").icon(MaterialDesignD.DOCK_RIGHT));
    workbench.add(
        new Command(Command.Category.VIEW, "Go to Properties", properties::enter)
            .group("tabs")
            .key("Alt+Enter")
            .enabledWhen(workbench.hasDocument()));
  }

  private static Command toggle(Workbench workbench, String title, Panel panel) {
    Runnable flip =
        () -> {
          if (panel.isShowing()) {
            panel.hide();
            workbench.focusCanvas();
          } else {
            panel.enter();
          }
        };
    return new Command(Command.Category.VIEW, title, flip)
        .group("sides")
        .checkedWhen(panel.showingProperty())
        .enabledWhen(workbench.hasDocument())
        .onToolBar();
  }
}
