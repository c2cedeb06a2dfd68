package org.quipu.spacetime;

import static org.quipu.charts.ChartPainter.EM;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.charts.Axis;
import org.quipu.charts.Chart;
import org.quipu.charts.ChartPainter;
import org.quipu.charts.SeriesColors;
import org.quipu.compile.CompiledNet;
import org.quipu.drawing.Box;
import org.quipu.drawing.Painter.Anchor;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.TextWidth;
import org.quipu.execution.ProtocolMessage;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.execution.RoundTrace.Message;
import org.quipu.execution.RoundTrace.Progress;
import org.quipu.net.Position;

/**
 * Draws a space-time diagram.
 *
 * @param selected an event to ring
 * @param pointedAt a process to highlight, or {@code CompiledNet.NONE}
 */
public record SpaceTimeChart(SpaceTime diagram, @Nullable Event selected, int pointedAt)
    implements Chart {

  public SpaceTimeChart(SpaceTime diagram) {
    this(diagram, null, CompiledNet.NONE);
  }

  @Override
  public String title() {
    return "the logical processes over model time";
  }

  @Override
  public double leastHeight() {
    int rows = diagram.isEmpty() ? 0 : SpaceTimeLayout.rowsOf(diagram).size();
    return SpaceTimeLayout.HEADER + SpaceTimeLayout.FOOTER + rows * SpaceTimeLayout.LEAST_ROW;
  }

  @Override
  public void paint(ChartPainter g) {
    if (diagram.isEmpty()) {
      return;
    }
    SpaceTimeLayout at = new SpaceTimeLayout(diagram, g.width(), g.height());
    SpaceTimeKey.paint(g, diagram.isProtocol(), at.rows.size(), diagram.processes());
    at.scale.paint(g, SpaceTimeLayout.HEADER, at.bottom());
    String unit = diagram.net().annotations().timeUnit();
    double room = g.width() - at.right - 2.5 * EM;
    String brief = unit.isEmpty() ? "time" : "time (" + unit + ")";
    String title =
        ChartPainter.widthOf(Axis.timeTitle(unit)) <= room ? Axis.timeTitle(unit) : brief;
    g.mutedText(
        TextWidth.fitted(title, room, EM), g.width() - EM / 4, at.bottom() + 3 + EM, Anchor.END);
    at.rows.forEach(process -> paintLine(g, at, process));
    if (!diagram.isProtocol()) {
      paintBarriers(g, at);
    }
    List<Event> dots = at.dots();
    Set<Message> waiting = new HashSet<>(diagram.underWay());
    for (Event event : dots) {
      for (Message message : event.sent()) {
        paintMessage(g, at, event, message, waiting.contains(message));
      }
    }
    Optional<Message> straggler = diagram.straggler();
    for (Event event : dots) {
      boolean spoilt =
          straggler
              .filter(late -> late.to() == event.process() && late.time() < event.time())
              .isPresent();
      int colour = spoilt ? g.palette().danger() : colourOf(g, event.process());
      Pen pen = Pen.stroke(g.palette().background(), 1).filled(colour);
      g.painter().circle(at.dot(event), radius(at), pen);
    }
    if (selected != null && dots.contains(selected)) {
      g.painter().circle(at.dot(selected), radius(at) + 3.5, Pen.stroke(g.palette().accent(), 2));
    }
  }

  private static double radius(SpaceTimeLayout at) {
    return Math.min(5, at.row / 4);
  }

  private int colourOf(ChartPainter g, int process) {
    return diagram.isProtocol() ? g.palette().ink() : SeriesColors.of(process);
  }

  /** The past is solid, what is safe is a pale band up to the horizon, and the rest is faint. */
  private void paintLine(ChartPainter g, SpaceTimeLayout at, int process) {
    double y = at.y(process);
    if (process == pointedAt) {
      Box row = new Box(0, y - at.row / 2, g.width(), at.row);
      g.fill(row, Rgb.withOpacity(g.palette().accent(), 0.1));
    }
    Progress own = diagram.progress(process);
    boolean protocol = diagram.isProtocol();
    int colour = protocol ? g.palette().muted() : SeriesColors.of(process);
    double clock =
        at.scale.events().stream()
            .filter(event -> event.process() == process)
            .mapToDouble(event -> at.dot(event).x())
            .reduce(at.scale.x(diagram.clock(process)), Math::max);
    boolean broken = own.limit() == RoundTrace.Limit.NOTHING;
    double horizon = Math.max(broken ? at.left : clock, at.scale.x(own.horizon()));
    double half = Math.min(9, 0.36 * at.row);
    g.horizontal(y, at.left, at.right, Pen.stroke(g.grid(), 1));
    int band = Rgb.withOpacity(horizon < clock ? g.palette().danger() : g.palette().success(), 0.2);
    g.fill(new Box(Math.min(clock, horizon), y - half / 2, Math.abs(horizon - clock), half), band);
    g.horizontal(y, at.left, clock, Pen.stroke(colour, protocol ? 1 : 2.5));
    if (horizon < at.right - 0.5 && own.horizon() < Double.POSITIVE_INFINITY) {
      SpaceTimeKey.horizon(g, new Position(horizon, y), half);
    }
    if (at.row >= EM || at.rows.indexOf(process) % (int) Math.ceil(EM / at.row) == 0) {
      paintWords(g, at, process);
    }
  }

  private void paintWords(ChartPainter g, SpaceTimeLayout at, int process) {
    double y = at.y(process);
    double start = EM / 2;
    if (diagram.isProtocol()) {
      Position symbol = new Position(EM, y);
      if (diagram.latest().processes().get(process).mode() == CompiledNet.NONE) {
        g.painter().circle(symbol, 4, Pen.stroke(g.palette().ink(), 1));
      } else {
        g.fill(Box.around(symbol, 3, 9), g.palette().ink());
      }
      start += 1.1 * EM;
    }
    g.text(
        TextWidth.fitted(diagram.name(process), at.left - start - 4, EM), start, y, Anchor.START);
    String state = new Commentary(diagram).state(process);
    if (!state.isEmpty()) {
      String fitted = TextWidth.fitted(state, g.width() - at.right - EM, EM);
      boolean broken = diagram.progress(process).limit() == RoundTrace.Limit.NOTHING;
      int colour = broken ? g.palette().danger() : g.palette().muted();
      g.text(fitted, at.right + EM / 2, y, Anchor.START, colour);
    }
  }

  /** A barrier is one moment of wall time, at which each process has a model time of its own. */
  private void paintBarriers(ChartPainter g, SpaceTimeLayout at) {
    double free = Double.POSITIVE_INFINITY;
    int last = diagram.rounds().size() - (diagram.isAtBarrier() ? 1 : 2);
    for (int i = last; i >= 0; i--) {
      RoundTrace round = diagram.rounds().get(i);
      Pen pen = Pen.stroke(Rgb.withOpacity(g.palette().muted(), i == last ? 0.9 : 0.5), 1);
      List<Position> line = new ArrayList<>();
      for (int process : at.rows) {
        double x = at.scale.x(round.progress().get(process).to());
        line.add(new Position(x, at.y(process) - 0.3 * at.row));
        line.add(new Position(x, at.y(process) + 0.3 * at.row));
      }
      // Only the latest barrier is joined up, since the others would cross each other's lines.
      for (int end = 1; end < line.size(); end += i == last ? 1 : 2) {
        if (line.get(end - 1).x() > at.left || line.get(end).x() > at.left) {
          g.painter().path(line.subList(end - 1, end + 1), pen);
        }
      }
      String number = Long.toString(round.number());
      double x = line.get(0).x();
      double half = ChartPainter.widthOf(number) / 2;
      if (x > at.left && x + half < free) {
        g.mutedText(number, x, line.get(0).y() - 0.6 * EM, Anchor.MIDDLE);
        free = x - half - 4;
      }
    }
  }

  private void paintMessage(
      ChartPainter g, SpaceTimeLayout at, Event sender, Message message, boolean waits) {
    if (!at.rows.contains(message.to())) {
      return;
    }
    boolean late = diagram.straggler().filter(message::equals).isPresent();
    ProtocolMessage.Kind kind = message.kind();
    int colour = SeriesColors.of(kind == null ? message.from() : kind.ordinal());
    Pen pen = late ? Pen.stroke(g.palette().danger(), 2.5) : Pen.stroke(colour, 1.3);
    Position end = new Position(at.scale.x(message.time(), message.tick()), at.y(message.to()));
    SpaceTimeKey.arrow(g, at.dot(sender), end, radius(at), waits && !late ? pen.withDashes() : pen);
    if (waits) {
      Pen hollow = Pen.stroke(pen.stroke(), 1.3).filled(g.palette().background());
      g.painter().circle(end, radius(at) - 1, hollow);
    }
    if (late) {
      double y = end.y() + (end.y() > at.dot(sender).y() ? -1 : 1) * at.row / 2;
      g.text("straggler", end.x() + EM / 2, y, Anchor.START, g.palette().danger());
    }
  }
}
