package org.quipu.ui.results;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.quipu.io.ResultFiles;
import org.quipu.net.Net;
import org.quipu.query.NamedRun;
import org.quipu.results.Results;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.DocumentPanel;
import org.quipu.ui.shell.Feature;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Workbench;

/** Opens results files in the explorer, and adds the commands for it and for sweeps. */
public final class ResultsFeature implements Feature {
  @Override
  public void install(Workbench workbench) {
    Consumer<Path> opener =
        file ->
            explore(workbench, String.valueOf(file.getFileName()), ResultFiles.read(file), null);
    workbench.files().addOpener("simqpn", opener);
    workbench.files().addOpener("json", opener);
    DocumentPanel<SweepView> sweeps =
        new DocumentPanel<>(
            workbench, "Sweep", tab -> new SweepView(workbench, tab), SweepView::followModel);
    Panel panel = sweeps.panel().tall();
    Runnable sweep =
        () -> {
          panel.show();
          sweeps.front().ifPresent(SweepView::focus);
        };
    new FigureExports(workbench).install();
    workbench.add(
        new Command(Command.Category.RUN, "Sweep…", sweep)
            .key("F8")
            .icon(MaterialDesignC.CHART_BELL_CURVE_CUMULATIVE)
            .group("results")
            .enabledWhen(workbench.hasDocument()));
    workbench.add(
        new Command(Command.Category.RUN, "Open Results…", () -> chooseAndOpen(workbench))
            .icon(MaterialDesignC.CHART_BAR)
            .group("results"));
  }

  static void chooseAndOpen(Workbench workbench) {
    workbench
        .filePicker()
        .toOpen("Open results", "simqpn", "json")
        .forEach(workbench.files()::open);
  }

  /**
   * Adds a run to the window's explorer and shows it. The net is the one that was run, if known.
   */
  public static void explore(Workbench workbench, String name, Results results, @Nullable Net net) {
    Map<Object, Object> properties = workbench.stage().getProperties();
    ExplorerTab explorer = (ExplorerTab) properties.get(ExplorerTab.class);
    if (explorer == null) {
      explorer = new ExplorerTab(workbench);
      explorer.setOnClosed(event -> properties.remove(ExplorerTab.class));
      properties.put(ExplorerTab.class, explorer);
    }
    explorer.add(new NamedRun(name, results, net));
    workbench.show(explorer);
  }
}
