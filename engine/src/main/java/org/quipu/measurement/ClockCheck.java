package org.quipu.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.ConstantDelays;
import org.quipu.compile.Law;
import org.quipu.compile.Phrases;
import org.quipu.events.Ticks;
import org.quipu.kernel.state.NetState;
import org.quipu.net.Family;
import org.quipu.net.Strategy;
import org.quipu.results.Finding;
import org.quipu.sampling.LawShape;

/** Says where the clock, which has 16 digits, loses a delay or cannot keep a tie. */
final class ClockCheck {
  /** A constant is rounded the same way each time, so its error never averages out. */
  private static final double COARSEST_FOR_CONSTANT = 1e-4;

  /** Rounding random times moves their mean by about a 24th of the square of this share. */
  private static final double COARSEST_FOR_RANDOM = 3e-2;

  /** A delay below this share of the longest is lost from the start, and so is meant as no time. */
  private static final double INSTANT = 1e-15;

  /** Constants in a ratio of whole numbers up to this are meant to meet. */
  private static final int SIMPLE_RATIO = 100;

  private static final int MOST_PAIRS = 1_000_000;

  private record Delay(String elementId, String name, Law law, double mean, boolean shared) {}

  private final ConstantDelays constants;
  private final double clock;
  private final List<Delay> delays = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private ClockCheck(NetState state, double clock) {
    this.clock = clock;
    constants = state.constants();
    CompiledNet net = state.net();
    for (int slot = 0; slot < net.slots().size(); slot++) {
      Law law = net.slots().get(slot).service();
      if (law != null && state.queued(slot).population().departures() > 0) {
        int index = net.placeOf(slot).queue();
        CompiledNet.FlatQueue queue = net.queues().get(index);
        boolean shared =
            queue.strategy() == Strategy.PS && state.inQueue(index).max() > queue.servers();
        add(net.placeOf(slot).id(), "place \"" + net.slotName(slot) + "\"", law, shared);
      }
    }
    for (int mode = 0; mode < net.modes().size(); mode++) {
      Law law = net.modes().get(mode).delay();
      if (law != null && state.firings(mode) > 0) {
        add(net.transitionOf(mode).id(), "transition \"" + net.modeName(mode) + "\"", law, false);
      }
    }
  }

  /** The findings for a state whose own clock has come so far. */
  static List<Finding> findings(NetState state, double clock) {
    ClockCheck check = new ClockCheck(state, Math.min(clock, state.latestEvent()));
    check.checkDigits();
    check.checkTies();
    return check.findings;
  }

  private void add(String elementId, String name, Law law, boolean shared) {
    double mean = law.dependsOnState() ? law.leastTime() : LawShape.mean(law);
    if (mean > 0) {
      delays.add(new Delay(elementId, name, law, mean, shared));
    }
  }

  /** The latest time at which the clock is fine enough for a delay. */
  private double reach(Delay delay) {
    boolean constant = ConstantDelays.isConstant(delay.law());
    double coarsest = constant ? COARSEST_FOR_CONSTANT : COARSEST_FOR_RANDOM;
    return Math.scalb(1.0, Math.getExponent(Math.min(coarsest * delay.mean(), 1e280)) + 53);
  }

  private void checkDigits() {
    double longest =
        delays.stream().mapToDouble(Delay::mean).filter(Double::isFinite).max().orElse(0);
    Predicate<Delay> lost = delay -> clock >= reach(delay);
    Predicate<Delay> instant = delay -> delay.mean() <= INSTANT * longest;
    double reach =
        delays.stream().filter(instant.negate()).mapToDouble(this::reach).min().orElse(0);
    report(
        Finding.Kind.COARSE_CLOCK,
        lost.and(instant.negate()),
        "At time "
            + Phrases.number(clock)
            + " the clock moves in steps of "
            + Phrases.number(Math.ulp(clock))
            + ", too coarse for the delays of ",
        ", so their times and utilisations are rounded. Keep the length below "
            + Phrases.number(reach)
            + " and use more replications, or study them in a net of their own.");
    report(
        Finding.Kind.NOTE,
        lost.and(instant),
        "The delays of ",
        " are too short to move the clock, and count as no time.");
  }

  private void checkTies() {
    if (!constants.canTie()) {
      return;
    }
    String unsure = "Rounding, and not the tie rule, may order events that end together: ";
    double reach = Ticks.MOST / constants.perUnit();
    if (clock >= reach) {
      report(
          Finding.Kind.INEXACT_TIES,
          delay -> ConstantDelays.isConstant(delay.law()),
          unsure + "the constant times of ",
          " only add up exactly until time "
              + Phrases.number(reach)
              + ". Keep the length below that, and use more replications.");
    }
    Map<Double, Boolean> meets = oddConstants();
    report(
        Finding.Kind.INEXACT_TIES,
        delay ->
            delay.law().family() == Family.DETERMINISTIC && meets.getOrDefault(delay.mean(), false),
        unsure + "the times of ",
        " have too many digits to add up exactly. Give them fewer.");
    if (!constants.hasRandomTimes()) {
      report(
          Finding.Kind.INEXACT_TIES,
          Delay::shared,
          unsure + "processor sharing divides the constant times of ",
          " into fractions. If the order matters, change one time a little, so that they do not tie.");
    }
  }

  /**
   * For constants outside the common unit, whether one is in a simple ratio to another constant.
   */
  private Map<Double, Boolean> oddConstants() {
    List<Double> all =
        delays.stream()
            .filter(delay -> delay.law().family() == Family.DETERMINISTIC)
            .map(Delay::mean)
            .distinct()
            .toList();
    Map<Double, Boolean> meets = new TreeMap<>();
    all.stream()
        .filter(value -> !constants.isWhole(value))
        .limit(MOST_PAIRS / Math.max(1, all.size()))
        .forEach(odd -> meets.put(odd, all.stream().anyMatch(other -> isSimpleRatio(odd, other))));
    return meets;
  }

  private static boolean isSimpleRatio(double one, double other) {
    double ratio = Math.max(one, other) / Math.min(one, other);
    return one != other && Double.isFinite(ConstantDelays.denominator(ratio, SIMPLE_RATIO));
  }

  private void report(Finding.Kind kind, Predicate<Delay> concerned, String before, String after) {
    List<Delay> some = delays.stream().filter(concerned).toList();
    if (!some.isEmpty()) {
      String names = Phrases.list(some.stream().map(Delay::name).toList());
      findings.add(new Finding(kind, some.get(0).elementId(), before + names + after));
    }
  }
}
