package org.quipu.ui.live.split;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quipu.captions.Shorthand;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.decomposition.Weight;
import org.quipu.execution.sequential.Lanes;

/** The weights of a net and the merits of a partition, in sentences. */
public record SplitText(CompiledNet net, List<Weight> weights) {
  /** Shares that differ by less are called equal. */
  private static final double ALIKE = 1.15;

  private static final double SAME_SPEED_UP = 1.02;

  /** How the pieces were weighed, and why the heaviest is so. */
  public String weighing() {
    return "A short run counts the events, arrivals and firings of each piece. "
        + heaviest(weights).map(this::whyHeavy).orElse("This net has none.");
  }

  private static Optional<Weight> heaviest(List<Weight> among) {
    return among.stream().max(Comparator.comparingDouble(Weight::work));
  }

  private String whyHeavy(Weight weight) {
    String shares =
        "The heaviest, "
            + name(weight)
            + ", has "
            + Shorthand.percent(weight.events())
            + " of the events and "
            + Shorthand.percent(weight.work())
            + " of one thread's work";
    if (weight.work() <= ALIKE * weight.events()) {
      return shares + ".";
    }
    return shares
        + (!weight.inLane() && weights.stream().anyMatch(Weight::inLane)
            ? ": its events cost "
                + Math.round(1 / Lanes.LANE_WORK)
                + " times those of a plain FCFS queue with one server, whose departures are"
                + " computed in bulk."
            : ": each of its events brings more arrivals and firings.");
  }

  private String name(Weight weight) {
    List<Integer> places = weight.piece().places();
    int first =
        places.stream()
            .filter(place -> net.places().get(place).isQueueing())
            .findFirst()
            .orElse(places.get(0));
    return (places.size() > 1 ? "the piece around \"" : "\"")
        + net.places().get(first).name()
        + "\"";
  }

  /** What keeps the speed-up of a partition with several parts below their number. */
  public String limit(Partition partition) {
    int lp = partition.heaviest();
    Partition.Part part = partition.parts().get(lp);
    int count = partition.parts().size();
    String passing =
        " Passing tokens between LPs is "
            + Shorthand.percent(partition.passing())
            + " of all work.";
    if (partition.parts().stream().allMatch(other -> ALIKE * other.load() >= part.load())) {
      return "The " + count + " LPs have about equal work." + passing;
    }
    String start =
        "LP "
            + (lp + 1)
            + " limits the speed-up: it has "
            + Shorthand.percent(part.load())
            + " of the work, and the others wait for it. ";
    Set<Integer> places = new HashSet<>(part.places());
    List<Weight> own =
        weights.stream().filter(each -> places.containsAll(each.piece().places())).toList();
    if (own.size() == 1) {
      return start
          + "It is only "
          + name(own.get(0))
          + ", which cannot be cut, so more LPs will not help."
          + passing;
    }
    return start
        + "It holds "
        + own.size()
        + " pieces"
        + heaviest(own).map(most -> ", of which " + name(most) + " is the heaviest.").orElse(".")
        + passing;
  }

  /** How a painted partition compares with Quipu's own. */
  public static String verdict(Partition painted, Partition own) {
    double mine = painted.predictedSpeedUp(Integer.MAX_VALUE);
    double theirs = own.predictedSpeedUp(Integer.MAX_VALUE);
    String figures =
        Shorthand.significant(mine, 3) + " against " + Shorthand.significant(theirs, 3);
    String traffic =
        " "
            + crossing(painted)
            + " tokens per 100 events cross a border, against "
            + crossing(own)
            + ".";
    if (Math.max(mine / theirs, theirs / mine) < SAME_SPEED_UP) {
      return "About as good as Quipu's cut, "
          + figures
          + ": the heaviest LP has as much to do."
          + traffic;
    }
    return (mine > theirs ? "Better" : "Worse")
        + " than Quipu's cut, "
        + figures
        + ": the heaviest LP has "
        + Shorthand.percent(Math.abs(theirs / mine - 1))
        + (mine > theirs ? " less" : " more")
        + " to do."
        + traffic;
  }

  private static String crossing(Partition partition) {
    double traffic = partition.links().stream().mapToDouble(Partition.Link::traffic).sum();
    return Shorthand.significant(100 * traffic, 2);
  }
}
