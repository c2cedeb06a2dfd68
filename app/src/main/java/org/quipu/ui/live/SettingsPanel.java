package org.quipu.ui.live;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Form;
import org.quipu.ui.inspector.ConfigurationView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.live.run.RunSettings;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.Panel;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.ui.shell.Workspace;

/** The one form for a run: its seed and engine, beside the configuration that the model stores. */
final class SettingsPanel implements LivePanel {
  final Panel panel;
  private final Workbench workbench;
  private final LiveView view;
  private final BorderPane root = new BorderPane();
  private @Nullable LiveDocument shown;
  private @Nullable ConfigurationView configurations;
  private @Nullable SettingsForm form;
  private List<Object> formFor = List.of();
  private List<Object> configurationsFor = List.of();

  SettingsPanel(Workbench workbench, LiveView view) {
    this.workbench = workbench;
    this.view = view;
    root.setMinSize(0, 0);
    Form.keepDeleteKey(root);
    panel = workbench.addPanel(Workspace.RUN, "Settings", root).tall();
    workbench.forEachDocument(tab -> tab.document().onReveal(id -> reveal(tab.document(), id)));
  }

  /** Shows the form, ready for typing. */
  void open() {
    panel.show();
    view.front().ifPresent(this::refresh);
    if (form != null) {
      root.applyCss(); // A scroll pane takes in its content with its skin.
      form.seed.requestFocus();
    }
  }

  private void reveal(Document document, String id) {
    document.net().configurations().stream()
        .filter(configuration -> configuration.id().equals(id))
        .findFirst()
        .ifPresent(
            configuration -> {
              view.front()
                  .ifPresent(
                      live -> live.model().settings().configuration.set(configuration.name()));
              panel.show();
              view.refreshSoon();
            });
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    RunSettings settings = live.model().settings();
    if (configurations == null || !live.equals(shown)) {
      configurations = new ConfigurationView(settings.configuration::set);
      configurations.node().setMinSize(0, 0);
    }
    // A lesson or the Split panel may have changed the settings, but not while they are typed.
    List<Object> values =
        List.of(
            settings.seed.get(),
            settings.engine.get(),
            settings.threads.get(),
            settings.slices.get());
    if (form == null || !live.equals(shown) || (!values.equals(formFor) && !form.isFocusWithin())) {
      form = new SettingsForm(settings);
      // In this order, since Tab follows it.
      root.setCenter(null);
      root.setLeft(nextRun(form, live.model()));
      root.setCenter(configurations.node());
    }
    formFor = values;
    shown = live;
    List<Object> subject = List.of(live, live.document().net(), settings.configuration.get());
    if (!subject.equals(configurationsFor)) {
      configurationsFor = subject;
      configurations.show(live.document(), settings.configuration.get());
    }
  }

  private Node nextRun(SettingsForm fields, RunModel model) {
    Button run = new Button();
    run.textProperty().bind(model.state().map(state -> model.isAlive() ? "Start over" : "Run"));
    run.setAccessibleText("Run with these settings");
    run.getStyleClass().add(Styles.ACCENT);
    run.setOnAction(
        event -> {
          model.reset();
          workbench.command("Run").run();
        });
    Buttons.fireOnEnter(fields, run);
    fields.setPadding(new Insets(6, 12, 8, 12));
    HBox bar = new HBox(Parts.stretched(Parts.heading("Next run")), run);
    bar.getStyleClass().add("panel-bar");
    BorderPane side = new BorderPane(Parts.scrolling(fields), bar, null, null, null);
    side.getStyleClass().add("live-next-run");
    return side;
  }

  @Override
  public void forget(LiveDocument closed) {
    if (closed.equals(shown)) {
      shown = null;
      configurations = null;
      form = null;
      configurationsFor = List.of();
      root.setLeft(null);
      root.setCenter(null);
    }
  }
}
