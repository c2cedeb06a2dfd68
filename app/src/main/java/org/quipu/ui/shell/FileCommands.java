package org.quipu.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.TabPane;
import javafx.scene.input.TransferMode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.Pictures;
import org.quipu.editing.Blank;
import org.quipu.editing.Names;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Command.Category;

/** The File menu, and opening what is dropped on the window. */
public final class FileCommands implements Feature {
  @Override
  public void install(Workbench workbench) {
    DocumentFiles files = workbench.files();
    workbench.add(
        new Command(
                Category.FILE,
                "New",
                () -> workbench.open(new Document(untitled(workbench), Blank.net())))
            .group("open")
            .key("Shortcut+N")
            .icon(MaterialDesignF.FILE_PLUS_OUTLINE)
            .onToolBar());
    workbench.add(
        new Command(Category.FILE, "Open…", files::chooseAndOpen)
            .group("open")
            .key("Shortcut+O")
            .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
            .onToolBar());
    workbench.frame().bars.addItem(Category.FILE, "open", recentMenu(files));
    workbench.add(
        onDocument(workbench, "Save", document -> files.save(document, () -> {}))
            .group("open")
            .key("Shortcut+S")
            .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
            .onToolBar());
    workbench.add(
        onDocument(workbench, "Save As…", document -> files.saveAs(document, () -> {}))
            .group("open")
            .key("Shortcut+Shift+S"));
    for (String format : List.of("PNG", "SVG", "TikZ")) {
      String extension = format.equals("TikZ") ? "tex" : format.toLowerCase(Locale.ROOT);
      workbench.add(
          onDocument(
                  workbench,
                  "Export " + format + "…",
                  document -> export(workbench, document, extension))
              .group("export"));
    }
    TabPane tabs = workbench.frame().tabs;
    workbench.add(
        new Command(
                Category.FILE,
                "Close Tab",
                () -> workbench.close(tabs.getSelectionModel().getSelectedItem()))
            .group("close")
            .key("Shortcut+W")
            .enabledWhen(Bindings.isNotEmpty(tabs.getTabs())));
    workbench.add(
        new Command(Category.FILE, "Quit", workbench::quit).group("close").key("Shortcut+Q"));
    acceptDrops(workbench);
  }

  private static Command onDocument(Workbench workbench, String title, Consumer<Document> action) {
    return new Command(
            Category.FILE,
            title,
            () -> {
              workbench.focusCanvas(); // Makes a field that is being typed in hand over its text.
              workbench.document().ifPresent(action);
            })
        .enabledWhen(workbench.hasDocument());
  }

  private static String untitled(Workbench workbench) {
    return Names.unique(
        "Untitled", workbench.documentTabs().stream().map(tab -> tab.document().name()));
  }

  private static Menu recentMenu(DocumentFiles files) {
    Menu menu = new Menu("Open Recent");
    Runnable fill =
        () -> {
          menu.getItems().clear();
          for (Path file : files.recent()) {
            String title = file.getFileName() + "  –  " + file.getParent();
            menu.getItems()
                .add(new Command(Category.FILE, title, () -> files.open(file)).menuItem());
          }
          menu.setDisable(files.recent().isEmpty());
        };
    files.recent().subscribe(fill);
    fill.run();
    return menu;
  }

  private static void export(Workbench workbench, Document document, String extension) {
    Diagram diagram = workbench.documentTab().orElseThrow().canvas().diagram();
    Consumer<Path> writer =
        file -> {
          Pictures.export(diagram, file, (painter, same) -> {});
          workbench.status("Exported " + file.getFileName() + ".");
        };
    String name = document.baseName() + "." + extension;
    workbench.files().export("Export Picture", name, "The picture could not be exported", writer);
  }

  private static void acceptDrops(Workbench workbench) {
    Scene scene = workbench.frame().scene;
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> dropped = List.copyOf(event.getDragboard().getFiles());
          event.setDropCompleted(!dropped.isEmpty());
          Platform.runLater(() -> dropped.forEach(file -> workbench.files().open(file.toPath())));
        });
  }
}
