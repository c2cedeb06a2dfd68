package org.quipu.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.document.Document;
import org.quipu.ui.document.FileStamp;
import org.quipu.ui.document.RecoveryStore;

/** Keeps a copy of every net with unsaved changes, and brings the copies back after a crash. */
public final class Recovery {
  private static final long DELAY_MILLIS = 2000;

  private final Workbench workbench;
  private final RecoveryStore store;
  private final Map<Document, String> keys = new LinkedHashMap<>();
  private int lastKey;

  Recovery(Workbench workbench) {
    this.workbench = workbench;
    store = new RecoveryStore(folder(workbench.settings()));
  }

  static Path folder(Settings settings) {
    return settings.folder().resolve("recovery");
  }

  void protect(DocumentTab tab) {
    Document document = tab.document();
    String key = Integer.toString(++lastKey);
    keys.put(document, key);
    Runnable autosave =
        workbench
            .background()
            .throttled(
                DELAY_MILLIS,
                () -> {
                  if (keys.containsKey(document)) {
                    inBackground(update(document, key));
                  }
                });
    document.netProperty().addListener((net, before, now) -> autosave.run());
    document
        .modifiedProperty()
        .addListener(
            (flag, before, modified) -> {
              if (modified) {
                autosave.run();
              } else {
                inBackground(() -> store.delete(key));
              }
            });
    tab.whenClosed(
        () -> {
          keys.remove(document);
          // If the whole window is closing, the user was not asked to save, so keep the copy.
          inBackground(tab.getTabPane() == null ? () -> store.delete(key) : update(document, key));
        });
  }

  private Runnable update(Document document, String key) {
    Net net = document.net();
    String name = document.name();
    Optional<Path> file = document.file();
    return document.isModified()
        ? () -> store.write(key, net, name, file)
        : () -> store.delete(key);
  }

  private void inBackground(Runnable work) {
    BackgroundTask.running(task -> work.run())
        .onFailure(
            FileException.class,
            failure -> workbench.status("Autosave failed. " + failure.getMessage()))
        .start(workbench.background());
  }

  /** Writes the copies at once, and returns their files. */
  public List<Path> saveNow() {
    return keys.keySet().stream()
        .filter(Document::isModified)
        .map(
            each ->
                store.write(
                    Objects.requireNonNull(keys.get(each)), each.net(), each.name(), each.file()))
        .toList();
  }

  /** Opens what earlier windows left unsaved. */
  public void restore() {
    List<String> names = new ArrayList<>();
    for (RecoveryStore.Copy copy : store.abandoned()) {
      workbench
          .files()
          .attempt(
              "Unsaved work could not be recovered",
              () -> {
                workbench.open(recovered(copy));
                saveNow();
                store.delete(copy.file());
                names.add(copy.name());
              });
    }
    if (!names.isEmpty()) {
      workbench
          .prompts()
          .message(
              "Unsaved work was recovered",
              "Quipu did not close normally last time. These nets are open again, with their unsaved changes: "
                  + String.join(", ", names)
                  + ".");
    }
  }

  /** Applies the copy as an edit of its file, to keep the file's layout, unless that is newer. */
  private static Document recovered(RecoveryStore.Copy copy) {
    Net net = ModelFiles.open(copy.file()).net();
    Optional<Document> original =
        copy.original()
            .filter(file -> FileStamp.of(file).modified() <= FileStamp.of(copy.file()).modified())
            .flatMap(file -> reopened(copy.name(), file));
    if (original.isEmpty()) {
      Document document = new Document(copy.name(), net);
      document.markUnsaved();
      return document;
    }
    original.get().edit("Recovery", saved -> net);
    return original.get();
  }

  /** Empty if the file is gone or damaged, which must not keep the copy from opening. */
  private static Optional<Document> reopened(String name, Path file) {
    try {
      Document document = DocumentFiles.document(name, ModelFiles.open(file));
      document.storedIn(file);
      return Optional.of(document);
    } catch (FileException unusable) {
      return Optional.empty();
    }
  }

  void close() {
    store.close();
  }
}
