package org.quipu.spacetime;

import static org.quipu.charts.ChartPainter.EM;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quipu.charts.ChartPainter;
import org.quipu.compile.CompiledNet;
import org.quipu.execution.RoundTrace;
import org.quipu.execution.RoundTrace.Event;
import org.quipu.net.Position;

/** Where the lines and dots of a diagram lie in an area of some size. */
public final class SpaceTimeLayout {
  static final double LEAST_ROW = 1.35 * EM;
  static final double HEADER = 3 * EM;
  static final double FOOTER = 1.9 * EM;

  private static final double MOST_ROW = 5 * EM;
  private static final int MOST_ROWS = 64;
  private static final double REACH = 9;

  final double left;
  final double right;
  final double row;
  final TimeScale scale;

  /** The processes, from top to bottom. */
  final List<Integer> rows;

  /** For a diagram that is not empty. */
  public SpaceTimeLayout(SpaceTime diagram, double width, double height) {
    rows = rowsOf(diagram);
    double names =
        rows.stream().mapToDouble(lp -> ChartPainter.widthOf(diagram.name(lp))).max().orElse(0);
    left = Math.min(width / 5, names) + (diagram.isProtocol() ? 2.4 : 1.4) * EM;
    right = Math.max(left + EM, width - Math.min(width / 3, 12.5 * EM));
    row = Math.max(1, Math.min(MOST_ROW, (height - HEADER - FOOTER) / rows.size()));
    scale =
        diagram.isProtocol()
            ? InstantScale.of(diagram, left, right)
            : LinearScale.of(diagram, left, right);
  }

  /** Each mode stands under its first input place. Of very many, the lately active are shown. */
  static List<Integer> rowsOf(SpaceTime diagram) {
    List<RoundTrace.LogicalProcess> all = diagram.latest().processes();
    Set<Integer> chosen = new HashSet<>();
    for (int i = diagram.rounds().size() - 1; all.size() > MOST_ROWS && i >= 0; i--) {
      for (Event event : diagram.rounds().get(i).events()) {
        if (chosen.size() < MOST_ROWS) {
          chosen.add(event.process());
        }
      }
    }
    boolean protocol = diagram.isProtocol();
    return IntStream.range(0, all.size())
        .filter(process -> chosen.isEmpty() ? process < MOST_ROWS : chosen.contains(process))
        .boxed()
        .sorted(Comparator.comparingInt(lp -> protocol ? firstPlace(diagram, all.get(lp)) : lp))
        .toList();
  }

  private static int firstPlace(SpaceTime diagram, RoundTrace.LogicalProcess process) {
    CompiledNet net = diagram.net();
    return process.mode() == CompiledNet.NONE
        ? process.places().get(0)
        : net.slots().get(net.modes().get(process.mode()).inputs().get(0).slot()).place();
  }

  /** The processes that have a line, from top to bottom. */
  public List<Integer> processes() {
    return rows;
  }

  /** The events that have a dot, round by round. */
  public List<Event> dots() {
    return scale.events().stream().filter(event -> rows.contains(event.process())).toList();
  }

  public double y(int process) {
    return HEADER + (rows.indexOf(process) + 0.5) * row;
  }

  double bottom() {
    return HEADER + rows.size() * row;
  }

  public Position dot(Event event) {
    return new Position(scale.x(event.time(), event.tick()), y(event.process()));
  }

  public Optional<Integer> processAt(Position point) {
    int index = (int) Math.floor((point.y() - HEADER) / row);
    return index >= 0 && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
  }

  /** The nearest dot within reach of a point. */
  public Optional<Event> eventAt(Position point) {
    ToDoubleFunction<Event> distance =
        event -> Math.hypot(dot(event).x() - point.x(), dot(event).y() - point.y());
    return dots().stream()
        .filter(event -> distance.applyAsDouble(event) <= REACH)
        .min(Comparator.comparingDouble(distance));
  }
}
