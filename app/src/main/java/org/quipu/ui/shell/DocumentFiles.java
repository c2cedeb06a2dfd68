package org.quipu.ui.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.AutoLayout;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.net.Net;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.Prompts.Choice;
import org.quipu.validation.ModelException;

/** Opens and saves the window's documents. A failure gives a message and changes nothing. */
public final class DocumentFiles {
  private final Workbench workbench;
  private final Map<String, Consumer<Path>> openers = new TreeMap<>();
  private final Map<Predicate<Path>, Consumer<Path>> openersByContent = new LinkedHashMap<>();
  private final RecentFiles recent;
  private @Nullable FirstDocument readAhead;

  DocumentFiles(Workbench workbench) {
    this.workbench = workbench;
    recent = new RecentFiles(workbench.settings());
  }

  /** Has files with an extension, given without its dot, opened by a feature instead. */
  public void addOpener(String extension, Consumer<Path> opener) {
    openers.put(extension, opener);
  }

  /** As {@link #addOpener(String, Consumer)}, for files that share their extension with others. */
  public void addOpener(Predicate<Path> recognises, Consumer<Path> opener) {
    openersByContent.put(recognises, opener);
  }

  /** Takes a file's document from a reading that is under way, until null is given. */
  void useReadAhead(@Nullable FirstDocument first) {
    readAhead = first;
  }

  /** The files opened or saved lately, the latest first. */
  public ObservableList<Path> recent() {
    return recent.paths;
  }

  void chooseAndOpen() {
    String[] extensions =
        Stream.concat(
                ModelFiles.FORMATS.stream().flatMap(format -> format.extensions().stream()),
                openers.keySet().stream())
            .distinct()
            .toArray(String[]::new);
    workbench.filePicker().toOpen("Open", extensions).forEach(this::open);
  }

  /** Returns whether it worked. */
  public boolean open(Path path) {
    Path file = path.toAbsolutePath().normalize();
    return attempt(
        "The file could not be opened",
        () -> {
          openersByContent.entrySet().stream()
              .filter(each -> each.getKey().test(file))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(openers.getOrDefault(extension(file), this::openModel))
              .accept(file);
          recent.add(file);
        });
  }

  private void openModel(Path file) {
    Optional<DocumentTab> already = tabOf(file);
    if (already.isPresent()) {
      workbench.show(already.get());
      return;
    }
    List<String> nets = ModelFiles.netNames(file);
    if (nets.size() > 1) {
      ImportPrompts.chooseNet(
          workbench,
          file,
          nets,
          net ->
              attempt(
                  "The net could not be opened",
                  () -> show(document(file, ModelFiles.open(file, net)))));
    } else {
      show(
          Optional.ofNullable(readAhead)
              .flatMap(first -> first.of(file))
              .orElseGet(() -> document(file, ModelFiles.open(file))));
    }
  }

  private void show(Document document) {
    workbench.open(document);
    ImportPrompts.report(workbench, document.name(), document.origin().orElseThrow());
  }

  /** Opens a copy of a bundled example, such as {@code mm1.qpe}. Returns whether it worked. */
  public boolean openExample(String name) {
    return attempt("The example could not be opened", () -> workbench.open(example(name)));
  }

  static Document example(String name) {
    try (InputStream in =
        DocumentFiles.class.getResourceAsStream("/org/quipu/assets/examples/" + name)) {
      if (in == null) {
        throw new FileException(name, "There is no such example.");
      }
      return document(name, ModelFiles.open(name, in.readAllBytes()));
    } catch (IOException failure) {
      throw FileException.of(Path.of(name), "read", failure);
    }
  }

  /** Opens a model that has no file of its own, starting from a net that was made from it. */
  public DocumentTab openCopy(String name, OpenedModel origin, Net net) {
    String base = name.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
    Document document = new Document(base + ".qpe", AutoLayout.completed(net));
    document.setOrigin(origin);
    return workbench.open(document);
  }

  static Document document(Path file, OpenedModel model) {
    Document document = document(String.valueOf(file.getFileName()), model);
    if (model.qpeSource() != null) {
      document.storedIn(file); // Saving must not write a .qpe over a file of another format.
    }
    return document;
  }

  static Document document(String name, OpenedModel model) {
    Document document = new Document(name, AutoLayout.completed(model.net()));
    document.setOrigin(model);
    return document;
  }

  /** Saves to the document's file, asking for one if it has none, and goes on if that worked. */
  void save(Document document, Runnable then) {
    Optional<Path> file = document.file();
    if (file.isEmpty()) {
      saveAs(document, then);
    } else if (document.changedOnDisk()) {
      workbench
          .prompts()
          .ask(
              "Overwrite " + document.name() + "?",
              "Another program has changed the file since it was opened. Overwriting loses those changes.",
              new Choice("Save As…", () -> saveAs(document, then)),
              new Choice("Overwrite", () -> write(document, file.get(), then)),
              Choice.dismiss("Cancel"));
    } else {
      write(document, file.get(), then);
    }
  }

  void saveAs(Document document, Runnable then) {
    workbench
        .filePicker()
        .toSave("Save As", document.baseName() + ".qpe")
        .ifPresent(file -> write(document, file.toAbsolutePath().normalize(), then));
  }

  private void write(Document document, Path file, Runnable then) {
    boolean written =
        attempt(
            "The net could not be saved",
            () -> {
              List<String> lacking =
                  ModelFiles.save(document.net(), document.origin().orElse(null), file);
              document.storedIn(file);
              document.assumptionsProperty().set(List.of());
              recent.add(file);
              workbench.status("Saved " + document.name() + ". " + String.join(" ", lacking));
            });
    if (written) {
      then.run();
    }
  }

  /** Goes on once a tab has no work that the user wants to keep. */
  void settle(DocumentTab tab, Runnable then) {
    Document document = tab.document();
    workbench.focusCanvas(); // Makes a field that is being typed in hand over its text.
    if (!document.isModified()) {
      then.run();
      return;
    }
    workbench.show(tab);
    workbench
        .prompts()
        .ask(
            "Save the changes to " + document.name() + "?",
            "They will be lost if you do not.",
            new Choice("Save", () -> save(document, then)),
            new Choice("Don't Save", then),
            Choice.dismiss("Cancel"));
  }

  /** Asks for a file and has it written, and tells the user if that fails. */
  public void export(String title, String suggestedName, String failure, Consumer<Path> writer) {
    Optional<Path> chosen = workbench.filePicker().toSave(title, suggestedName);
    chosen.ifPresent(file -> attempt(failure, () -> writer.accept(file)));
  }

  /** Does something with files, and tells the user if it fails. Returns whether it worked. */
  public boolean attempt(String failureTitle, Runnable action) {
    try {
      action.run();
      return true;
    } catch (FileException | ModelException failure) {
      workbench.prompts().message(failureTitle, String.valueOf(failure.getMessage()));
      return false;
    }
  }

  Optional<DocumentTab> tabOf(Path file) {
    return workbench.documentTabs().stream()
        .filter(tab -> tab.document().file().equals(Optional.of(file)))
        .findFirst();
  }

  private static String extension(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
