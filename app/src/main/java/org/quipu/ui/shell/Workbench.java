package org.quipu.ui.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.background.TaskExecutor;
import org.quipu.ui.document.Document;

/** The window as features see it. For the JavaFX thread only. */
public final class Workbench {
  private final Stage stage;
  private final Settings settings;
  private final FilePicker picker;
  private final WindowFrame frame;
  private final DocumentFiles files;
  private final TaskExecutor background = new TaskExecutor("quipu-window");
  private final Recovery recovery;
  private final UnsavedWork unsavedWork = new UnsavedWork(this);
  private final BooleanProperty dark;
  private final ReadOnlyObjectWrapper<Document> document = new ReadOnlyObjectWrapper<>();
  private final List<Consumer<DocumentTab>> tabListeners = new ArrayList<>();
  private final List<Runnable> closeActions = new ArrayList<>();
  private final Map<String, Panel> panels = new HashMap<>();

  public Workbench(Stage stage, Settings settings) {
    this(stage, settings, new SystemFilePicker(stage, settings));
  }

  public Workbench(Stage stage, Settings settings, FilePicker picker) {
    this.stage = stage;
    this.settings = settings;
    this.picker = picker;
    dark = settings.flag("dark", false);
    // Before the first control, which would otherwise load JavaFX's own theme for nothing.
    dark.subscribe(Appearance::useTheme);
    frame = new WindowFrame(stage, settings);
    files = new DocumentFiles(this);
    recovery = new Recovery(this);
    Appearance.apply(frame.scene, frame.root, dark);
    ObservableValue<Tab> selected = frame.tabs.getSelectionModel().selectedItemProperty();

    selected.addListener(
        (tab, before, now) -> {
          if (before instanceof DocumentTab left) {
            left.workspace = workspaces().current();
          }
          document.set(now instanceof DocumentTab shown ? shown.document() : null);
          if (now instanceof DocumentTab shown) {
            workspaces().enter(shown.workspace);
            workspaces().foldEmptyPanels();
          }
          frame.showDocks(now instanceof DocumentTab);
          status("");
          Platform.runLater(this::focusCanvas);
        });

    stage.addEventHandler(
        WindowEvent.WINDOW_HIDDEN,
        event -> {
          documentTabs().forEach(DocumentTab::dispose);
          closeActions.forEach(Runnable::run);
          background.finishAndClose();
          recovery.close();
          settings.save();
        });
  }

  /** Installs the features and shows the window. */
  public void start(List<Feature> features) {
    install(features);
    reveal();
  }

  /** The first half of {@link #start}, which changes nothing on the screen. */
  public void install(List<Feature> features) {
    forEachDocument(recovery::protect);
    features.forEach(feature -> feature.install(this));
    background.later(stage.isShowing() ? 0 : 1000, () -> WindowPlacement.letShrink(stage));
  }

  /** The second half: puts the bars, tabs and docks in place of what the window has shown. */
  public void reveal() {
    frame.scene.setRoot(frame.root);
    frame.workspaces.arrange();
    // Not sooner: quitting remembers the open files, and there are none yet.
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    ObservableValue<Tab> selected = frame.tabs.getSelectionModel().selectedItemProperty();
    stage
        .titleProperty()
        .bind(selected.flatMap(Tab::textProperty).map(Appearance::title).orElse("Quipu"));
    WindowPlacement.show(stage);

    BackgroundTask.of(task -> Appearance.icon()).onSuccess(stage.getIcons()::add).start(background);
  }

  public Stage stage() {
    return stage;
  }

  public Settings settings() {
    return settings;
  }

  public FilePicker filePicker() {
    return picker;
  }

  public Workspaces workspaces() {
    return frame.workspaces;
  }

  /** Puts a view in place of the window's bars, tabs and docks. Null brings them back. */
  public void cover(@Nullable Node view) {
    frame.cover(view);
  }

  /** The work that closing a tab would lose. */
  public UnsavedWork unsavedWork() {
    return unsavedWork;
  }

  public Prompts prompts() {
    return frame.prompts;
  }

  public DocumentFiles files() {
    return files;
  }

  /** For short tasks, such as checking and autosaving. */
  public TaskExecutor background() {
    return background;
  }

  public Recovery recovery() {
    return recovery;
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  /** The document in front. Its value is null while another kind of tab is, or none. */
  public ReadOnlyObjectProperty<Document> documentProperty() {
    return document.getReadOnlyProperty();
  }

  public Optional<Document> document() {
    return Optional.ofNullable(document.get());
  }

  public ObservableValue<Boolean> hasDocument() {
    return document.isNotNull();
  }

  /** Calls back now, and whenever the net or the document in front changes. */
  public void whenNetChanges(Consumer<Document> listener) {
    Runnable call = () -> document().ifPresent(listener);
    watch(document.flatMap(Document::netProperty), call);
    document.addListener((current, before, now) -> call.run());
    call.run();
  }

  /** Calls back on each change of a value, which it keeps from being collected. */
  public void watch(ObservableValue<?> value, Runnable listener) {
    closeActions.add(value.subscribe((before, now) -> listener.run())::unsubscribe);
  }

  public Optional<DocumentTab> documentTab() {
    return frame.tabs.getSelectionModel().getSelectedItem() instanceof DocumentTab tab
        ? Optional.of(tab)
        : Optional.empty();
  }

  public List<DocumentTab> documentTabs() {
    return frame.tabs.getTabs().stream()
        .filter(DocumentTab.class::isInstance)
        .map(DocumentTab.class::cast)
        .toList();
  }

  /** Calls back for each document that is open or opens later, before it comes to the front. */
  public void forEachDocument(Consumer<DocumentTab> listener) {
    tabListeners.add(listener);
    documentTabs().forEach(listener);
  }

  public void focusCanvas() {
    if (!prompts().isShowing()) {
      documentTab().ifPresent(tab -> tab.canvas().requestFocus());
    }
  }

  public DocumentTab open(Document opened) {
    DocumentTab tab = new DocumentTab(opened);
    List.copyOf(tabListeners).forEach(listener -> listener.accept(tab));
    show(tab);
    return tab;
  }

  /** Opens a tab of any other kind. Its {@code onClosed} handler is called however it closes. */
  public Tab openTab(String title, Node content) {
    Tab tab = new Tab(title, content);
    show(tab);
    return tab;
  }

  /** Brings a tab to the front, adding it if need be. */
  public void show(Tab tab) {
    if (!frame.tabs.getTabs().contains(tab)) {
      tab.setOnCloseRequest(
          event -> {
            event.consume();
            close(tab);
          });
      frame.tabs.getTabs().add(tab);
    }
    frame.tabs.getSelectionModel().select(tab);
  }

  /** Closes a tab, once the user has decided about its unsaved work. */
  public void close(Tab tab) {
    unsavedWork.confirm("Close", List.of(tab), () -> closeConfirmed(tab));
  }

  private void closeConfirmed(Tab tab) {
    if (tab instanceof DocumentTab closing) {
      files.settle(
          closing,
          () -> {
            frame.tabs.getTabs().remove(tab);
            closing.dispose();
          });
    } else if (frame.tabs.getTabs().remove(tab)) {
      Event.fireEvent(tab, new Event(Tab.CLOSED_EVENT));
    }
  }

  public void quit() {
    if (!prompts().isShowing()) {
      unsavedWork.confirm("Quit", frame.tabs.getTabs(), () -> quitAfter(documentTabs()));
    }
  }

  private void quitAfter(List<DocumentTab> unsettled) {
    if (unsettled.isEmpty()) {
      OpenFiles.remember(this);
      List<DocumentTab> settled = documentTabs();
      frame.tabs.getTabs().removeAll(settled);
      settled.forEach(DocumentTab::dispose);
      stage.close();
    } else {
      files.settle(unsettled.get(0), () -> quitAfter(unsettled.subList(1, unsettled.size())));
    }
  }

  /** Adds something to do when the window has closed, such as ending a thread. */
  public void whenClosed(Runnable action) {
    closeActions.add(action);
  }

  public void add(Command command) {
    frame.bars.add(command);
  }

  /** The command with a title. */
  public Command command(String title) {
    return commands().stream()
        .filter(command -> command.title().equals(title))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException("There is no command \"" + title + "\"."));
  }

  public List<Command> commands() {
    return List.copyOf(frame.bars.commands);
  }

  /** Puts a control on the tool bar, after the others of its group. */
  public void addTool(String group, Node control) {
    frame.bars.addTool(group, control);
  }

  /** Puts a control at the right of the status bar. */
  public void addStatus(Node control) {
    frame.statusBar.getChildren().add(control);
  }

  public void status(String message) {
    frame.status.setText(message);
  }

  /** Takes a message off the status bar, unless another has replaced it. */
  public void retractStatus(String message) {
    if (message.equals(frame.status.getText())) {
      status("");
    }
  }

  /** Adds a panel beside the net, for every workspace, or under it, for Model. */
  public Panel addPanel(Side side, String title, Node content) {
    Workspace home = side == Side.BOTTOM ? Workspace.MODEL : null;
    return register(workspaces().dock(side).add(home, title, content));
  }

  /** Adds a panel under the net. */
  public Panel addPanel(Workspace home, String title, Node content) {
    return register(workspaces().dock(Side.BOTTOM).add(home, title, content));
  }

  /** Gives a panel the command in the View menu that shows it. */
  private Panel register(Panel panel) {
    String title = panel.id;
    panels.put(title, panel);
    add(
        new Command(Command.Category.VIEW, "Show " + title, panel::enter)
            .group("Panels>")
            .enabledWhen(hasDocument()));
    return panel;
  }

  public Panel panel(String title) {
    return Objects.requireNonNull(panels.get(title), title);
  }

  WindowFrame frame() {
    return frame;
  }
}
