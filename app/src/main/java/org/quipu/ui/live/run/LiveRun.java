package org.quipu.ui.live.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Move;
import org.quipu.animation.StepDetail;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.ProtocolView;
import org.quipu.execution.RoundSnapshot;
import org.quipu.execution.RoundTrace;
import org.quipu.measurement.PathsView;
import org.quipu.net.Net;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.simulation.RunOptions;
import org.quipu.spacetime.SpaceTime;
import org.quipu.ui.live.history.RunHistory;

/** One run of one version of a net, with the updates received so far. For the JavaFX thread. */
public final class LiveRun {
  private static final int MOVES_KEPT = 500;

  final RunThread thread;
  private final Net net;
  private final RunOptions options;
  private final Deque<Move> moves = new ArrayDeque<>();
  private final List<Move> unseen = new ArrayList<>();
  private final Deque<Move> trail = new ArrayDeque<>();
  private final Deque<ProtocolMessage> messages = new ArrayDeque<>();
  private List<ProtocolMessage> latestMessages = List.of();
  private final boolean demonstration;
  private final List<RoundTrace.Event> unseenEvents = new ArrayList<>();
  private @Nullable SpaceTime diagram;
  private @Nullable ProtocolView protocol;
  private @Nullable PathsView paths;
  private @Nullable CompiledNet compiled;
  private RunHistory history = new RunHistory(0);
  private @Nullable StepDetail detail;

  private double busySeconds;
  private String waitingFor = "";
  private boolean jumped;
  private boolean steppedBack;

  LiveRun(Net net, RunPlan plan, Runnable wake) {
    demonstration = plan.reckless().isPresent();
    this.net = net;
    options = plan.options();
    thread = RunThread.start(net, plan, wake);
  }

  void prepare(CompiledNet prepared) {
    compiled = prepared;
    history = new RunHistory(prepared.places().size());
  }

  void take(RunUpdate.Progress progress) {

    history.add(progress.snapshot(), progress.busySeconds());
    busySeconds = progress.busySeconds();
    waitingFor = progress.waitingFor();
    history.slices().update(progress.slices(), progress.bounds());
    protocol = progress.protocol();
    paths = progress.paths();
    take(progress.traced());
    StepDetail now = progress.detail();
    if (now == null) {
      jumped |= diagram == null;
    } else if (!moves.isEmpty() && moves.getLast().number() > now.steps()) {
      moves.removeIf(move -> move.number() > now.steps());
      trail.removeIf(move -> move.number() > now.steps());
      jumped = true;
      steppedBack = true;
    }
    detail = now;
    for (Move move : progress.moves()) {
      keep(moves, move);
      if (move.isFollowed()) {
        keep(trail, move);
      }
    }
    if (unseen.size() > MOVES_KEPT || jumped) {
      unseen.clear();
    }
    unseen.addAll(progress.moves());
  }

  private void take(RunUpdate.@Nullable Traced traced) {
    diagram = traced == null ? null : traced.diagram();
    if (traced == null || unseenEvents.size() > MOVES_KEPT) {
      unseenEvents.clear();
    }
    if (traced == null) {
      return;
    }
    unseenEvents.addAll(traced.news());
    List<ProtocolMessage> sent = new ArrayList<>();
    for (RoundTrace.Event event : traced.news()) {
      for (RoundTrace.Message each : event.sent()) {
        if (each.kind() != null) {
          int place = traced.diagram().net().slots().get(each.slot()).place();
          sent.add(new ProtocolMessage(each.kind(), place, each.mode(), each.count(), each.time()));
        }
      }
    }
    sent.forEach(message -> keep(messages, message));
    if (!sent.isEmpty()) {
      latestMessages = sent;
    }
  }

  private static <T> void keep(Deque<T> latest, T item) {
    if (latest.size() == MOVES_KEPT) {
      latest.removeFirst();
    }
    latest.addLast(item);
  }

  void forgetTrail() {
    trail.clear();
  }

  public Net net() {
    return net;
  }

  /** Always with a seed. */
  public RunOptions options() {
    return options;
  }

  public Optional<CompiledNet> compiled() {
    return Optional.ofNullable(compiled);
  }

  public RunHistory history() {
    return history;
  }

  public Optional<RoundSnapshot> snapshot() {
    return history.latest();
  }

  /** The engine's latest flows and resources, which every live view shows. */
  public Overview overview() {
    return history
        .end()
        .map(Results::overview)
        .or(() -> snapshot().map(RoundSnapshot::overview))
        .orElse(Overview.EMPTY);
  }

  public Optional<StepDetail> detail() {
    return Optional.ofNullable(detail);
  }

  /** The space-time diagram, from the first round of Step or Watch until full speed. */
  public Optional<SpaceTime> diagram() {
    return Optional.ofNullable(diagram).filter(shown -> !shown.isEmpty());
  }

  /** Whether a process ignores its horizon. */
  public boolean isDemonstration() {
    return demonstration;
  }

  /** The diagram's events since the last call, to be animated. */
  public List<RoundTrace.Event> takeUnseenEvents() {
    List<RoundTrace.Event> taken = List.copyOf(unseenEvents);
    unseenEvents.clear();
    return taken;
  }

  public double time() {
    if (diagram != null && !diagram.isEmpty() && !diagram.isProtocol()) {
      return IntStream.range(0, diagram.processes()).mapToDouble(diagram::clock).min().orElse(0);
    }
    return detail != null ? detail.time() : snapshot().map(RoundSnapshot::time).orElse(0.0);
  }

  /** What keeps a precision run going, inside a sentence; otherwise empty. */
  String waitingFor() {
    return waitingFor;
  }

  /** The wall time spent at full speed. */
  public double busySeconds() {
    return busySeconds;
  }

  /** The latest single steps, oldest first. */
  public List<Move> moves() {
    return List.copyOf(moves);
  }

  /** The moves of the followed token. */
  public List<Move> trail() {
    return List.copyOf(trail);
  }

  /** The logical processes of the Transition Firing Protocol; empty in the other engines. */
  public Optional<ProtocolView> protocol() {
    return Optional.ofNullable(protocol);
  }

  /** The paths of a precision run, once it has several. */
  public Optional<PathsView> paths() {
    return Optional.ofNullable(paths);
  }

  /** The latest messages of the Transition Firing Protocol, oldest first. */
  public List<ProtocolMessage> messages() {
    return List.copyOf(messages);
  }

  /** Those of the latest round that had any, unless they have been taken before. */
  public List<ProtocolMessage> takeUnseenMessages() {
    List<ProtocolMessage> taken = latestMessages;
    latestMessages = List.of();
    return taken;
  }

  public boolean hasSteppedBack() {
    return steppedBack;
  }

  /** The moves since the last call, to be animated. */
  public List<Move> takeUnseenMoves() {
    List<Move> taken = List.copyOf(unseen);
    unseen.clear();
    return taken;
  }

  /** Whether, since the last call, the state has changed by more than its moves show. */
  public boolean takeJump() {
    boolean taken = jumped;
    jumped = false;
    return taken;
  }
}
