package org.quipu.ui.live.rounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quipu.animation.Move;
import org.quipu.animation.MovingMessages;
import org.quipu.captions.Shorthand;
import org.quipu.charts.Axis;
import org.quipu.charts.CurveChart;
import org.quipu.charts.CurveChart.Curve;
import org.quipu.charts.Placeholder;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.ProtocolView;
import org.quipu.execution.RoundSnapshot;
import org.quipu.measurement.PathsView;
import org.quipu.net.Net;
import org.quipu.results.RunSummary;
import org.quipu.simulation.Engine;
import org.quipu.ui.canvas.ChartView;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LivePanel;
import org.quipu.ui.live.history.RunHistory;
import org.quipu.ui.live.history.RunHistory.Round;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.shell.Command;
import org.quipu.ui.shell.Parts;

/** The latest barrier rounds in wall time and in model time, and the speed of the engine. */
public final class RoundsPanel implements LivePanel {
  private static final String SPEED = "Events per second";

  private final ChartView workAndWait = new ChartView();
  private final ChartView clocks = new ChartView();
  private final ChartView speed = new ChartView();
  private final Label summary = new Label();
  private final ChartView slices = new ChartView();
  private final ChartView paths = new ChartView();
  private final ListView<String> messages = new ListView<>();
  private final ProcessTable processes = new ProcessTable();
  private final Node protocol;
  private final Node lanes;
  private final VBox root;

  public RoundsPanel(Command nextRound) {
    Button next = new Button("Next round");
    next.setOnAction(event -> nextRound.run());
    next.setAccessibleText("Next round");
    next.setMinWidth(Button.USE_PREF_SIZE);
    Tooltip whole = new Tooltip();
    whole.textProperty().bind(summary.textProperty());
    whole.setWrapText(true);
    whole.setMaxWidth(600);
    summary.setTooltip(whole);
    Node bar = Parts.row(next, summary);
    bar.getStyleClass().add("live-bar");
    messages.getStyleClass().add("live-list");
    messages.setAccessibleText("Messages of the protocol");
    messages.setPlaceholder(Parts.muted("Messages show in Step and Watch."));
    messages.setMinSize(0, 0);
    lanes = Parts.columns(List.of(36, 42, 22), workAndWait, clocks, speed);
    protocol = Parts.columns(List.of(66, 34), processes.node(), messages);
    root = Parts.column(bar, new StackPane(lanes, protocol, slices, paths));
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public void refresh(LiveDocument live) {
    RunHistory history = live.model().liveRun().map(LiveRun::history).orElse(new RunHistory(0));
    List<Round> rounds = history.rounds();
    Engine engine =
        live.model()
            .liveRun()
            .map(run -> run.options().engine())
            .orElse(live.model().settings().engine.get());
    Net net = live.model().liveRun().map(LiveRun::net).orElse(live.document().net());
    String axis = Axis.timeTitle(net.annotations().timeUnit());
    workAndWait.show(WorkAndWaitChart.of(rounds));
    clocks.show(ClockChart.of(rounds, engine == Engine.WINDOW, axis));
    slices.show(SlicePicture.of(history.slices().latest(), axis));
    slices.setVisible(engine == Engine.TIME_PARALLEL);
    Optional<PathsView> pooled = live.model().liveRun().flatMap(LiveRun::paths);
    pooled.map(all -> PathPicture.of(all, axis)).ifPresent(paths::show);
    paths.setVisible(pooled.isPresent());
    lanes.setVisible(engine != Engine.TIME_PARALLEL && engine != Engine.TFP && pooled.isEmpty());
    protocol.setVisible(engine == Engine.TFP);
    Optional<ProtocolView> view = live.model().liveRun().flatMap(LiveRun::protocol);
    processes.show(view.map(ProtocolView::processes).orElse(List.of()));
    messages
        .getItems()
        .setAll(live.model().liveRun().map(RoundsPanel::sentences).orElse(List.of()));
    List<Curve> rate = List.of(new Curve("", history.eventRate().points()));
    speed.show(
        history.eventRate().size() == 0
            ? new Placeholder(SPEED, "At full speed.")
            : new CurveChart(SPEED, axis, CurveChart.Style.LINE, rate));
    // The diagram counts from where it began, and both should call a round by one number.
    Optional<Long> number =
        live.model().liveRun().flatMap(LiveRun::diagram).map(shown -> shown.latest().number());
    summary.setText(
        engine == Engine.TFP
            ? view.map(ProtocolView::describe)
                .orElse("Each place and transition is a logical process.")
            : history
                .latest()
                .filter(any -> !rounds.isEmpty())
                .map(
                    now ->
                        engine == Engine.TIME_PARALLEL
                            ? history.slices().describe()
                            : pooled
                                .map(PathPicture::describe)
                                .orElseGet(() -> describe(now, rounds, number)))
                .orElse(""));
  }

  /** The latest message first. */
  private static List<String> sentences(LiveRun liveRun) {
    List<String> sentences = new ArrayList<>();
    for (ProtocolMessage message : liveRun.messages()) {
      CompiledNet net = liveRun.compiled().orElseThrow();
      String place = net.places().get(message.place()).name();
      String mode = Move.modeName(net, message.mode());
      String way =
          MovingMessages.isFromPlace(message) ? place + " → " + mode : mode + " → " + place;
      sentences.add(
          "at "
              + Shorthand.clock(message.time())
              + ":  "
              + MovingMessages.label(message)
              + "  "
              + way);
    }
    Collections.reverse(sentences);
    return sentences;
  }

  private static String describe(RoundSnapshot now, List<Round> rounds, Optional<Long> number) {
    String start = "Round " + number.orElse(rounds.get(rounds.size() - 1).number()) + ". ";
    if (now.processes().size() == 1) {
      String reason =
          Optional.ofNullable(now.estimates())
              .map(sofar -> sofar.summary().execution())
              .filter(execution -> execution.threads() == 1)
              .map(RunSummary.Execution::reason)
              .orElse("");
      return start + "One logical process. " + reason;
    }
    if (!rounds.get(rounds.size() - 1).hasWork()) {
      return start
          + "The net has just been split into "
          + now.processes().size()
          + " logical processes, which start level.";
    }
    double work = 0;
    double waiting = 0;
    for (Round round : rounds.stream().filter(Round::hasWork).toList()) {
      for (RoundSnapshot.ProcessState process : round.processes()) {
        work += (double) process.workNanos();
        waiting += (double) process.waitNanos();
      }
    }
    return start
        + "Lately the "
        + now.processes().size()
        + " logical processes spent "
        + Shorthand.percent(waiting / Math.max(1, work + waiting))
        + " of their time at the barrier.";
  }
}
