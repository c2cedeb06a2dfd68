package org.quipu.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quipu.net.Position;

/**
 * A picture as the list of its strokes. Noting them costs a small part of painting them, so two
 * pictures can be compared to find what must be painted again.
 */
public final class Strokes implements Painter {
  /** One call of a painter. Equal strokes look alike. */
  public sealed interface Stroke {
    /** Holds all the ink. */
    Box extent();

    void paint(Painter painter);
  }

  private record Circle(Position centre, double radius, Pen pen) implements Stroke {
    @Override
    public Box extent() {
      return Box.around(centre, 2 * radius, 2 * radius).grown(pen.width());
    }

    @Override
    public void paint(Painter painter) {
      painter.circle(centre, radius, pen);
    }
  }

  private record Rectangle(Box box, double cornerRadius, Pen pen) implements Stroke {
    @Override
    public Box extent() {
      return box.grown(pen.width());
    }

    @Override
    public void paint(Painter painter) {
      painter.rectangle(box, cornerRadius, pen);
    }
  }

  private record Path(List<Position> points, Pen pen) implements Stroke {
    @Override
    public Box extent() {
      return Box.of(points).grown(pen.width());
    }

    @Override
    public void paint(Painter painter) {
      painter.path(points, pen);
    }
  }

  private record Text(String text, Position at, double size, int colour, Anchor anchor)
      implements Stroke {
    /** Generous, since the font and its fallbacks are not known: more than an em to a letter. */
    @Override
    public Box extent() {
      double width = size * text.chars().mapToDouble(letter -> letter < 128 ? 1.1 : 3).sum();
      double left = at.x() - anchor.share() * width;
      return new Box(left, at.y(), width, 0).grown(1.5 * size);
    }

    @Override
    public void paint(Painter painter) {
      painter.text(text, at, size, colour, anchor);
    }
  }

  private final List<Stroke> strokes = new ArrayList<>();

  @Override
  public void circle(Position centre, double radius, Pen pen) {
    strokes.add(new Circle(centre, radius, pen));
  }

  @Override
  public void rectangle(Box box, double cornerRadius, Pen pen) {
    strokes.add(new Rectangle(box, cornerRadius, pen));
  }

  @Override
  public void path(List<Position> points, Pen pen) {
    strokes.add(new Path(points, pen));
  }

  @Override
  public void text(String text, Position at, double size, int colour, Anchor anchor) {
    strokes.add(new Text(text, at, size, colour, anchor));
  }

  /** The strokes of whatever a picture paints, in their order. */
  public static List<Stroke> of(Consumer<Painter> picture) {
    Strokes noted = new Strokes();
    picture.accept(noted);
    return List.copyOf(noted.strokes);
  }

  /** Paints the strokes that reach into an area. */
  public void paint(Painter painter, Box area) {
    for (Stroke stroke : strokes) {
      if (area.intersects(stroke.extent())) {
        stroke.paint(painter);
      }
    }
  }

  /** The area outside which two pictures are the same, or nothing if they are so everywhere. */
  public Optional<Box> difference(Strokes other) {
    Set<Stroke> mine = new HashSet<>(strokes);
    Set<Stroke> theirs = new HashSet<>(other.strokes);
    List<Stroke> changed = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < strokes.size() && j < other.strokes.size()) {
      Stroke here = strokes.get(i);
      Stroke there = other.strokes.get(j);
      if (here.equals(there)) {
        i++;
        j++;
      } else if (theirs.contains(here) && !mine.contains(there)) {
        changed.add(other.strokes.get(j++));
      } else {
        changed.add(strokes.get(i++));
      }
    }
    return Stream.of(
            changed,
            strokes.subList(i, strokes.size()),
            other.strokes.subList(j, other.strokes.size()))
        .flatMap(List::stream)
        .map(Stroke::extent)
        .reduce(Box::union);
  }
}
