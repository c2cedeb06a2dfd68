package org.quipu.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.captions.Roles;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.DrawingStyle;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.ui.background.EarlyTask;
import org.quipu.ui.document.Document;
import org.quipu.ui.document.RecoveryStore;

/** The document that a start will bring to the front, read and laid out while JavaFX starts. */
public final class FirstDocument {
  /** The roles in a larger net would keep its first picture waiting. */
  private static final int MOST_WITH_ROLES = 40;

  /** The net is taken before the JavaFX thread can have the document. */
  private record Read(Document document, Net net) {}

  final String name;
  final EarlyTask<Diagram> diagram;
  private final @Nullable Path file;
  private final EarlyTask<Read> read;

  private FirstDocument(
      String name, @Nullable Path file, Supplier<Document> reading, Settings settings) {
    this.name = name;
    this.file = file;
    read =
        EarlyTask.start(
            () -> {
              Document document = reading.get();
              return new Read(document, document.net());
            });
    DrawingStyle style =
        DrawingStyle.DEFAULT
            .withDark(settings.isOn("dark", false))
            .withCaptions(settings.isOn("captions", true));
    diagram = read.then(done -> laidOut(done.net(), style));
  }

  public static FirstDocument ofFile(Path path, Settings settings) {
    Path file = path.toAbsolutePath().normalize();
    return new FirstDocument(
        String.valueOf(file.getFileName()),
        file,
        () -> DocumentFiles.document(file, ModelFiles.open(file)),
        settings);
  }

  /** The unsaved work that will be in front once it has been recovered, if there is any. */
  public static Optional<FirstDocument> ofUnsavedWork(Settings settings) {
    Path folder = Recovery.folder(settings);
    if (Stream.ofNullable(folder.toFile().list()).allMatch(names -> names.length == 0)) {
      return Optional.empty(); // Which is usual, and known sooner than a store is made.
    }
    return new RecoveryStore(folder)
        .abandoned().stream()
            .reduce((earlier, later) -> later)
            .map(
                copy ->
                    new FirstDocument(
                        copy.name(),
                        null,
                        () -> DocumentFiles.document(copy.name(), ModelFiles.open(copy.file())),
                        settings));
  }

  public static FirstDocument ofExample(String name, Settings settings) {
    return new FirstDocument(name, null, () -> DocumentFiles.example(name), settings);
  }

  private static Diagram laidOut(Net net, DrawingStyle style) {
    boolean small = net.page().andNested().flatMap(Page::nodes).count() <= MOST_WITH_ROLES;
    Roles roles = small ? Roles.of(net).orElse(Roles.NONE) : Roles.NONE;
    return new Diagram(net, net.page(), net.page(), style.withRoles(roles));
  }

  /** Has files opened, of which this one is not read again, and keeps the roles found in it. */
  public void serve(Workbench workbench, Runnable opening) {
    workbench.files().useReadAhead(this);
    try {
      opening.run();
    } finally {
      workbench.files().useReadAhead(null);
    }
    Diagram drawn = diagram.peek().orElse(null);
    if (drawn != null) {
      workbench
          .documentTab()
          .filter(tab -> tab.document().name().equals(name) && !tab.document().isModified())
          .map(DocumentTab::canvas)
          .ifPresent(
              canvas ->
                  canvas.setDrawingStyle(canvas.drawingStyle().withRoles(drawn.style().roles())));
    }
  }

  /** Waits for the document, if it is that of a file. */
  Optional<Document> of(Path wanted) {
    return wanted.equals(file) ? read.await().map(Read::document) : Optional.empty();
  }
}
