package org.quipu.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.load.Forecast;
import org.quipu.editing.Pages;
import org.quipu.io.OpenedModel;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.validation.Problem;

/** A net that is open. Each edit replaces the net, so undo is a stack of values. */
public final class Document {
  private record State(String label, Net net, String pageId, Set<String> selection) {}

  private final ReadOnlyObjectWrapper<Net> net;
  private final ReadOnlyObjectWrapper<Page> page;
  private final ReadOnlyStringWrapper pageId = new ReadOnlyStringWrapper(Pages.TOP);
  private final ReadOnlyObjectWrapper<Set<String>> selection =
      new ReadOnlyObjectWrapper<>(Set.of());
  private final ReadOnlyStringWrapper name;
  private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
  private final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Problem>> assumptions = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Map<String, String>> automaticRoles =
      new SimpleObjectProperty<>(Map.of());
  private final ObjectProperty<Map<String, Forecast.Load>> loads =
      new SimpleObjectProperty<>(Map.of());
  private final Deque<State> past = new ArrayDeque<>();
  private final Deque<State> future = new ArrayDeque<>();
  private final List<Consumer<String>> revealListeners = new ArrayList<>();
  private @Nullable Object gesture;
  private @Nullable Net saved;
  private @Nullable Path file;
  private @Nullable FileStamp stamp;
  private @Nullable OpenedModel origin;

  public Document(String name, Net net) {
    this.name = new ReadOnlyStringWrapper(name);
    this.net = new ReadOnlyObjectWrapper<>(net);
    page = new ReadOnlyObjectWrapper<>(net.page());
    saved = net;
  }

  public Net net() {
    return net.get();
  }

  public ReadOnlyObjectProperty<Net> netProperty() {
    return net.getReadOnlyProperty();
  }

  /** The page being shown: the top level or the inside of a subnet. */
  public Page page() {
    return page.get();
  }

  public ReadOnlyObjectProperty<Page> pageProperty() {
    return page.getReadOnlyProperty();
  }

  /** The id of the subnet place whose page is shown, or {@link Pages#TOP}. */
  public String pageId() {
    return pageId.get();
  }

  public ReadOnlyStringProperty pageIdProperty() {
    return pageId.getReadOnlyProperty();
  }

  /** The ids of the selected nodes, arcs and notes, in the order of their selection. */
  public Set<String> selection() {
    return selection.get();
  }

  public ReadOnlyObjectProperty<Set<String>> selectionProperty() {
    return selection.getReadOnlyProperty();
  }

  public String name() {
    return name.get();
  }

  public ReadOnlyStringProperty nameProperty() {
    return name.getReadOnlyProperty();
  }

  public boolean isModified() {
    return modified.get();
  }

  public ReadOnlyBooleanProperty modifiedProperty() {
    return modified.getReadOnlyProperty();
  }

  /** What undoing would take back, or empty if there is nothing. */
  public ReadOnlyStringProperty undoLabelProperty() {
    return undoLabel.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty redoLabelProperty() {
    return redoLabel.getReadOnlyProperty();
  }

  /** What the latest check of the net found. */
  public ObjectProperty<List<Problem>> problemsProperty() {
    return problems;
  }

  /** By a place's id, what the latest check took it for, such as "pool". */
  public ObjectProperty<Map<String, String>> automaticRolesProperty() {
    return automaticRoles;
  }

  /** By a resource's id, the load that the latest check found it to be offered. */
  public ObjectProperty<Map<String, Forecast.Load>> loadsProperty() {
    return loads;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The file as it was read, from which saving keeps what Quipu does not understand. */
  public Optional<OpenedModel> origin() {
    return Optional.ofNullable(origin);
  }

  public void setOrigin(OpenedModel origin) {
    this.origin = origin;
    assumptions.set(origin.warnings());
  }

  /** What was assumed or repaired in reading the file, until saving has made it so. */
  public ObjectProperty<List<Problem>> assumptionsProperty() {
    return assumptions;
  }

  /** Records that the file holds the present net. */
  public void storedIn(Path file) {
    this.file = file;
    stamp = FileStamp.of(file);
    name.set(String.valueOf(file.getFileName()));
    saved = net();
    modified.set(false);
  }

  /** Whether another program has written the file since it was read or saved here. */
  public boolean changedOnDisk() {
    return file != null && Files.exists(file) && !FileStamp.of(file).equals(stamp);
  }

  /** The name without its extension. */
  public String baseName() {
    return name().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Records that a net without a file can be had again, so that closing it need not ask. */
  public void markKept() {
    if (file == null) {
      saved = net();
      modified.set(false);
    }
  }

  /** Records that no file holds the present net. */
  public void markUnsaved() {
    saved = null;
    modified.set(true);
  }

  /** Applies a change as one step of undo, unless it changes nothing. */
  public void edit(String label, UnaryOperator<Net> change) {
    Net changed = change.apply(net());
    if (!changed.equals(net())) {
      gesture = null;
      past.push(state(label));
      future.clear();
      show(new State(label, changed, pageId(), selection()));
    }
  }

  /** As {@link #edit}, but changes in a row that belong to one gesture are one step of undo. */
  public void editAsPartOf(Object ofGesture, String label, UnaryOperator<Net> change) {
    if (ofGesture.equals(gesture)) {
      show(new State(label, change.apply(net()), pageId(), selection()));
      return;
    }
    int steps = past.size();
    edit(label, change);
    gesture = past.size() > steps ? ofGesture : null;
  }

  /** As {@link #edit}, for a change of the page being shown. */
  public void editPage(String label, UnaryOperator<Page> change) {
    edit(label, current -> Pages.update(current, pageId(), change));
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<State> from, Deque<State> to) {
    gesture = null;
    State state = from.poll();
    if (state != null) {
      to.push(state(state.label()));
      show(state);
    }
  }

  /** Selects those of the ids that are on the page being shown. */
  public void select(Collection<String> ids) {
    Set<String> kept = new LinkedHashSet<>(ids);
    if (!kept.isEmpty()) {
      kept.retainAll(Pages.elementIds(page()).collect(Collectors.toSet()));
    }
    if (!kept.equals(selection())) {
      selection.set(Collections.unmodifiableSet(kept));
    }
  }

  public void showPage(String id) {
    if (!id.equals(pageId())) {
      show(new State("", net(), id, Set.of()));
    }
  }

  /** Leads the user to an element: a node on any page, or a queue, colour, probe or the like. */
  public void reveal(String elementId) {
    Pages.holding(net(), elementId)
        .ifPresent(
            holder -> {
              showPage(holder);
              select(Set.of(elementId));
            });
    List.copyOf(revealListeners).forEach(listener -> listener.accept(elementId));
  }

  public void onReveal(Consumer<String> listener) {
    revealListeners.add(listener);
  }

  private State state(String label) {
    return new State(label, net(), pageId(), selection());
  }

  private void show(State state) {
    Optional<Page> shown = Pages.find(state.net(), state.pageId());
    page.set(shown.orElse(state.net().page()));
    pageId.set(shown.isPresent() ? state.pageId() : Pages.TOP);
    net.set(state.net());
    select(state.selection());
    modified.set(!state.net().equals(saved));
    undoLabel.set(past.isEmpty() ? "" : past.element().label());
    redoLabel.set(future.isEmpty() ? "" : future.element().label());
  }
}
