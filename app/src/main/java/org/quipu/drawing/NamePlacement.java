package org.quipu.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves names that would cover something to another side of their symbols. The best arrangement is
 * NP-hard to find, so this improves one name at a time. Nothing is random: a page always looks the
 * same, and an edit moves only names near it.
 */
final class NamePlacement {
  private static final int NO_ONE = -1;
  private static final double LEAST_GAIN = 0.5;
  private static final int MOST_PASSES = 8;

  /** After so many trials no name pushes another, or a crowded page would hold up each edit. */
  private static final int MOST_TRIALS = 20_000;

  /** How many names in a row may make way for one. */
  private static final int CHAIN = 2;

  /** Any overlap is worse than the least wanted sides for a few names. */
  private static final double OVERLAP = 200;

  /**
   * What it costs to move a name onto the end of an arc or counts of tokens, or close to another
   * symbol.
   */
  private static final double NUISANCE = 8;

  /** What each of the first few arcs through a name costs. */
  private static final double CROSSING = 14;

  /** Two names side by side with less than this between them read as one. */
  static final double WORD_GAP = 9;

  private static final double RUN_TOGETHER = 24;

  /** What it costs to stand where the name of another symbol is expected. */
  private static final double MISLEADING = 60;

  private static final int MOST_CROSSINGS = 4;
  private static final double CLEARANCE = 5;
  private static final double ARC_END = 12;

  private final List<NodeShape> shapes;
  private final BoxGrid obstacles;
  private final BoxGrid reaches;
  private final Box[] boxes;

  /** Only the names that have been in trouble, which on most pages are few. */
  private final @Nullable Name[] names;

  private final Collection<ArcShape> arcs;
  private final ArcGrid lines;
  private @Nullable BoxGrid nuisances;
  private int trials;

  /**
   * What a name would meet on one side.
   *
   * @param cost whatever the other names do
   * @param rivals the names that can reach there
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Candidate(Side side, Box box, double cost, int[] rivals) {}

  private final class Name {
    private final int index;
    private final List<Candidate> candidates = new ArrayList<>();
    private Candidate candidate;
    private boolean held;

    Name(int index) {
      this.index = index;
      Box reach = reaches.box(index);
      int[] taken = obstacles.touching(reach, NO_ONE);
      int[] unwanted = nuisances().touching(reach, index);
      int[] near = reaches.touching(reach, index);
      int[] passing = lines.near(reach);
      for (Side side : Side.values()) {
        Box box = side.beside(shapes.get(index).box(), boxes[index].width(), boxes[index].height());
        double cost = side.ordinal() + obstruction(box, taken);
        cost += side == Side.BELOW ? 0 : NUISANCE * nuisances().among(unwanted, box).length;
        cost += CROSSING * Math.min(MOST_CROSSINGS, lines.crossings(box, passing));
        cost += side.isAbove() && hangsUnderAnother(box, index) ? MISLEADING : 0;
        candidates.add(new Candidate(side, box, cost, reaches.among(near, box.widened(WORD_GAP))));
      }
      candidate = candidates.get(0);
    }

    double cost(Candidate at) {
      return at.cost() + rivalry(at.box(), at.rivals());
    }

    boolean isCovered() {
      return cost(candidate) >= OVERLAP;
    }

    void put(Candidate at) {
      candidate = at;
      boxes[index] = at.box();
    }
  }

  private record Move(Name name, Candidate from) {}

  private NamePlacement(
      List<NodeShape> shapes, Collection<ArcShape> arcs, ArcGrid lines, List<Box> fixed) {
    this.lines = lines;
    this.shapes = shapes;
    this.arcs = arcs;
    obstacles =
        new BoxGrid(Stream.concat(shapes.stream().map(NodeShape::box), fixed.stream()).toList());
    boxes = shapes.stream().map(NodeShape::labelBox).toArray(Box[]::new);
    reaches =
        new BoxGrid(
            IntStream.range(0, boxes.length)
                .mapToObj(i -> Side.reach(shapes.get(i).box(), boxes[i].width(), boxes[i].height()))
                .toList());
    names = new Name[boxes.length];
  }

  /**
   * The shapes, in order, with their labels clear of each other, symbols and fixed boxes.
   *
   * @param thorough whether a label may push others aside, which takes far longer
   */
  static List<NodeShape> placed(
      List<NodeShape> shapes,
      Collection<ArcShape> arcs,
      ArcGrid lines,
      List<Box> fixed,
      boolean thorough) {
    return new NamePlacement(shapes, arcs, lines, fixed).improved(thorough);
  }

  private List<NodeShape> improved(boolean thorough) {
    for (int i = 0; i < boxes.length; i++) {
      // In a heap of nodes no side is free.
      if (!reaches.isHeapedAt(boxes[i].centre())
          && rivalry(boxes[i], reaches.touching(boxes[i].widened(WORD_GAP), i))
                  + obstruction(boxes[i], obstacles.touching(boxes[i], NO_ONE))
                  + lines.crossings(boxes[i])
              > 0) {
        names[i] = new Name(i);
      }
    }
    pass(false);
    boolean moved = true;
    for (int pass = 1; moved && pass < MOST_PASSES; pass++) {
      moved = pass(thorough);
    }
    List<NodeShape> placed = new ArrayList<>(shapes);
    known()
        .forEach(
            name -> placed.set(name.index, shapes.get(name.index).withSide(name.candidate.side())));
    return placed;
  }

  /** Returns whether any name has moved. */
  private boolean pass(boolean pushing) {
    boolean moved = false;
    for (Name name : known().toList()) {
      moved |=
          improve(
                  name,
                  pushing && trials < MOST_TRIALS && name.isCovered() ? CHAIN : 0,
                  new ArrayList<>())
              > 0;
    }
    return moved;
  }

  /** Moves a name to its best side, given that a chain of others may give way. Returns the gain. */
  private double improve(Name name, int chain, List<Move> moves) {
    Candidate best = null;
    double most = 0;
    double now = name.cost(name.candidate);
    for (Candidate candidate : name.candidates) {
      if (candidate.side() != name.candidate.side() && candidate.cost() < now - most) {
        double gain =
            chain == 0 ? now - name.cost(candidate) : trial(name, candidate, chain, moves);
        if (gain > most + LEAST_GAIN) {
          most = gain;
          best = candidate;
        }
      }
    }
    return best == null ? 0 : move(name, best, chain, moves);
  }

  private double trial(Name name, Candidate candidate, int chain, List<Move> moves) {
    trials++;
    int mark = moves.size();
    double gain = move(name, candidate, chain, moves);
    while (moves.size() > mark) {
      Move undone = moves.remove(moves.size() - 1);
      undone.name().put(undone.from());
    }
    return gain;
  }

  private double move(Name name, Candidate candidate, int chain, List<Move> moves) {
    double gain = name.cost(name.candidate) - name.cost(candidate);
    moves.add(new Move(name, name.candidate));
    name.put(candidate);
    name.held = true;
    int pushed = 0;
    for (int rival : candidate.rivals()) {
      if (overlap(candidate.box(), boxes[rival]) > 0) {
        Name other = name(rival);
        if (chain > 0 && !other.held && pushed++ < CHAIN) {
          gain += improve(other, chain - 1, moves);
        }
      }
    }
    name.held = false;
    return gain;
  }

  private Name name(int index) {
    Name name = names[index];
    if (name == null) {
      name = new Name(index);
      names[index] = name;
    }
    return name;
  }

  private Stream<Name> known() {
    return Stream.of(names).filter(Objects::nonNull);
  }

  /** The symbols come first, so that a name can leave out its own by index. */
  private BoxGrid nuisances() {
    if (nuisances == null) {
      nuisances =
          new BoxGrid(
              Stream.concat(
                      shapes.stream().map(shape -> shape.box().grown(CLEARANCE)),
                      Stream.concat(
                          arcs.stream().flatMap(NamePlacement::ends),
                          shapes.stream()
                              .flatMap(shape -> TokenNotation.rowBox(shape, false).stream())))
                  .toList());
    }
    return nuisances;
  }

  /** Where a reader looks for the symbol that a label belongs to. */
  static Box overhead(Box label) {
    return new Box(label.x(), label.y() - 14, label.width(), 14);
  }

  private boolean hangsUnderAnother(Box label, int own) {
    return IntStream.of(obstacles.touching(overhead(label), own)).anyMatch(i -> i < shapes.size());
  }

  private double obstruction(Box box, int[] taken) {
    double cost = 0;
    for (int obstacle : taken) {
      cost += overlap(box, obstacles.box(obstacle));
    }
    return cost;
  }

  private double rivalry(Box box, int[] rivals) {
    Box wide = box.widened(WORD_GAP);
    double cost = 0;
    for (int rival : rivals) {
      double covered = overlap(box, boxes[rival]);
      cost += covered == 0 && overlap(wide, boxes[rival]) > 0 ? RUN_TOGETHER : covered;
    }
    return cost;
  }

  private static Stream<Box> ends(ArcShape arc) {
    double share = Math.min(0.5, ARC_END / arc.length());
    return Stream.of(share, 1 - share).map(at -> Box.around(arc.pointAt(at), 2, 2));
  }

  private static double overlap(Box a, Box b) {
    double width = Math.min(a.right(), b.right()) - Math.max(a.x(), b.x());
    double height = Math.min(a.bottom(), b.bottom()) - Math.max(a.y(), b.y());
    return width > 0 && height > 0 ? OVERLAP + width * height : 0;
  }
}
