package org.quipu.ui.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.util.Subscription;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.lesson.LessonDraft;
import org.quipu.lesson.OpenedLesson;
import org.quipu.net.Net;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Workbench;

/** Brings nets into a draft, and opens them in tabs whose edits go straight back to it. */
final class DraftNets {
  private static final int FOLLOW_MILLIS = 300;

  /** A net that could be added. */
  record Source(String title, String name, Supplier<Net> net) {}

  /** The tab of a net, with the drawing that the draft has taken from it. */
  private record Link(DocumentTab tab, Subscription edits, Net taken) {}

  private final LessonDraft draft;
  private final Workbench workbench;
  private final Map<String, Link> links = new HashMap<>();
  private final Runnable takeSoon;

  DraftNets(LessonDraft draft, Workbench workbench) {
    this.draft = draft;
    this.workbench = workbench;
    takeSoon = workbench.background().throttled(FOLLOW_MILLIS, this::takeEdits);
  }

  List<Source> sources() {
    return sources(workbench);
  }

  static List<Source> sources(Workbench workbench) {
    List<Source> all = new ArrayList<>();
    List<DocumentTab> tabs = new ArrayList<>(workbench.documentTabs());
    tabs.sort(Comparator.comparing(tab -> !tab.isSelected()));
    for (DocumentTab tab : tabs) {
      all.add(
          new Source(
              "Open tab: " + tab.document().name(),
              tab.document().baseName(),
              tab.document()::net));
    }
    Example.all()
        .forEach(
            each ->
                all.add(
                    new Source("Example: " + each.title(), each.name(), () -> Examples.net(each))));
    all.add(new Source("An empty net", "net", () -> Net.EMPTY));
    return all;
  }

  void add(Source source) {
    draft.addNet(source.name(), source.net().get());
  }

  void addFile() {
    String[] extensions =
        ModelFiles.FORMATS.stream()
            .flatMap(format -> format.extensions().stream())
            .toArray(String[]::new);
    for (Path file : workbench.filePicker().toOpen("Add a Net", extensions)) {
      String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
      workbench
          .files()
          .attempt(
              "The net could not be added", () -> draft.addNet(name, ModelFiles.open(file).net()));
    }
  }

  void edit(String name) {
    Link known = links.get(name);
    if (known != null) {
      workbench.show(known.tab());
      return;
    }
    workbench
        .files()
        .attempt(
            "The net could not be opened",
            () -> {
              OpenedModel model = draft.opened().model(name);
              DocumentTab tab = workbench.files().openCopy(name, model, model.net());
              links.put(
                  name,
                  new Link(
                      tab,
                      tab.document().netProperty().subscribe((before, now) -> takeSoon.run()),
                      tab.document().net()));
              tab.whenClosed(() -> unlink(name, tab));
              workbench.status("What you change here is changed in the lesson.");
            });
  }

  /** Opens a question's solution, which starts as a copy of the step's net. */
  void editSolution(int step, String path) {
    workbench
        .files()
        .attempt(
            "The net could not be opened",
            () -> {
              if (draft.text(path).isEmpty()) {
                OpenedLesson opened = draft.opened();
                draft.set(
                    path,
                    draft.addNet("solution", opened.model(opened.lesson().netAt(step)).net()));
              }
              edit(draft.text(path));
            });
  }

  void takeEdits() {
    links.replaceAll(
        (name, link) -> {
          Net net = link.tab().document().net();
          if (!net.equals(link.taken())) {
            draft.setNet(name, net);
            link.tab().document().markKept();
          }
          return new Link(link.tab(), link.edits(), net);
        });
  }

  private void unlink(String name, DocumentTab tab) {
    Link link = links.get(name);
    if (link != null && link.tab().equals(tab)) {
      link.edits().unsubscribe();
      links.remove(name);
    }
  }

  /** After an undo the tabs may show another net than the draft has, so they are closed. */
  void closeTabs() {
    List.copyOf(links.values()).stream()
        .filter(link -> link.tab().document().file().isEmpty())
        .forEach(link -> workbench.close(link.tab()));
    links.values().forEach(link -> link.edits().unsubscribe());
    links.clear();
  }
}
