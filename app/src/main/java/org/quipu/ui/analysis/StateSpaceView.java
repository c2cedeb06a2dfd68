package org.quipu.ui.analysis;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.Growth;
import org.quipu.analysis.states.StateSpace;
import org.quipu.analysis.states.Step;
import org.quipu.analysis.states.WitnessNet;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.NetCompiler;
import org.quipu.io.analysis.AnalysisText;
import org.quipu.net.Net;
import org.quipu.ui.live.LiveView;
import org.quipu.ui.shell.Buttons;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Parts;
import org.quipu.ui.shell.Workbench;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/** Shows what the reachable markings say, with the ways to deadlocks and to growth. */
record StateSpaceView(Workbench workbench) implements Inquiry {

  @Override
  public String title() {
    return "State space";
  }

  @Override
  public Supplier<Node> answer(CompiledNet net, Budget budget) {
    StateSpace space = StateSpace.of(net, budget);
    return () -> view(net, space, workbench.documentTab().orElseThrow());
  }

  private Node view(CompiledNet net, StateSpace space, DocumentTab tab) {
    TableView<Integer> places =
        Views.table(
            "Bounds",
            List.of("Place", "Most tokens"),
            net.places().size(),
            place -> List.of(net.places().get(place).name(), AnalysisText.bound(net, space, place)),
            place -> tab.document().reveal(net.places().get(place).id()));
    TableView<Integer> transitions =
        Views.table(
            "Liveness",
            List.of("Transition", "Liveness"),
            net.transitions().size(),
            t ->
                List.of(
                    net.transitions().get(t).name(), AnalysisText.words(space.liveness().get(t))),
            t -> tab.document().reveal(net.transitions().get(t).id()));
    ScrollPane facts = Parts.scrolling(facts(net, space, tab));
    facts.setPrefWidth(460);
    places.setPrefWidth(220);
    transitions.setPrefWidth(220);
    return Views.columns(facts, places, transitions);
  }

  private Node facts(CompiledNet net, StateSpace space, DocumentTab tab) {
    List<String> lines = AnalysisText.summary(net, space);
    Label summary =
        Parts.text(
            String.join(".  ", lines.subList(0, 2))
                + ".\n"
                + lines.get(2)
                + ".\n"
                + String.join(".  ", lines.subList(3, lines.size()))
                + ".");
    summary.setAccessibleText("State space summary");
    Parts.stretched(summary);
    HBox head = new HBox(summary);
    StateSpace.Picture picture = space.picture();
    if (picture != null) {
      Supplier<Node> graph = () -> new StateGraphView(net, picture, path -> replay(tab, net, path));
      Runnable open =
          () -> workbench.openTab("States of " + tab.document().baseName(), graph.get());
      Button draw = Buttons.text("Draw the graph", MaterialDesignG.GRAPH_OUTLINE, open);
      draw.setAccessibleText(draw.getText());
      head.getChildren().add(draw);
    }
    VBox facts = Views.column(head);
    for (Growth growth : space.growths()) {
      List<Step> path =
          Stream.of(growth.prefix(), growth.loop(), growth.loop(), growth.loop())
              .flatMap(List::stream)
              .toList();
      Runnable replay = () -> replay(tab, net, path);
      facts.getChildren().add(way(growth.describe(net), AnalysisText.loop(net, growth), replay));
    }
    if (space.stopped() != null) {
      facts.getChildren().add(Views.warning(space.stopped()));
    }
    for (StateSpace.Deadlock deadlock : space.deadlocks()) {
      String steps = AnalysisText.wayTo(net, deadlock.path());
      Runnable replay = () -> replay(tab, net, deadlock.path());
      facts.getChildren().add(way("Deadlock with " + deadlock.marking(), steps, replay));
    }
    AnalysisText.caveat(net).ifPresent(caveat -> facts.getChildren().add(Views.remark(caveat)));
    return facts;
  }

  private static Node way(String outcome, String steps, Runnable replay) {
    Button button = Buttons.text("Replay", MaterialDesignP.PLAY_OUTLINE, replay);
    button.setAccessibleText("Replay in the token game");
    VBox words = Views.column(Views.heading(outcome), Views.remark(steps));
    HBox.setHgrow(words, Priority.ALWAYS);
    return new HBox(words, button);
  }

  private void replay(DocumentTab tab, CompiledNet net, List<Step> path) {
    if (!workbench.documentTabs().contains(tab)) {
      workbench.status("That net has been closed.");
      return;
    }
    Net drawn = tab.document().net();
    if (Validator.check(drawn).stream().anyMatch(Problem::isError)
        || !NetCompiler.compile(drawn).equals(net)) {
      workbench.status("The net has changed since these states were found.");
      return;
    }
    workbench.show(tab);
    LiveView.of(workbench).replay(WitnessNet.of(drawn, net, path));
    if (!net.queues().isEmpty()) {
      workbench.status("The replay's service times are staged to follow the path.");
    }
  }
}
