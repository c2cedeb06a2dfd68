package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.limits.LimitReached;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.MarkingFunction;
import org.quipu.net.Timing;

/** The rules by which a net moves from state to state. For one thread. */
public final class SuccessorGenerator {
  /** Told of each move from a state. The state that it is given is reused. */
  interface Moves {
    /**
     * Reports a move.
     *
     * @param weight a probability if the move takes no time, and otherwise a rate
     */
    void move(int label, double weight, State next);
  }

  private static final int MAX_TIMERS = 10_000;

  private final CompiledNet net;
  private final StateLayout layout = new StateLayout();
  private final ChoiceEnumerator chance = new ChoiceEnumerator();
  private final TokenPositions positions;
  private final ModeArcs[] rules;
  private final PhaseType[] services;
  private final PhaseType[] delays;
  private final @Nullable Clocks[] clocksOf;
  private final List<RaceClocks> races = new ArrayList<>();

  /**
   * For each slot, the counter of tokens promised to it, if it has a capacity and can be promised
   * any.
   */
  private final int[] promised;

  private final int[] enabled;
  private final double[] modeWeights;
  private final State next;

  private SuccessorGenerator(CompiledNet net, boolean timesMatter) {
    this.net = net;
    Times times = new Times(net, timesMatter);
    positions = new TokenPositions(net, times, layout, chance);
    rules = net.modes().stream().map(mode -> new ModeArcs(net, mode)).toArray(ModeArcs[]::new);
    services =
        IntStream.range(0, net.slots().size()).mapToObj(times::service).toArray(PhaseType[]::new);
    delays = IntStream.range(0, rules.length).mapToObj(times::delay).toArray(PhaseType[]::new);
    clocksOf = new Clocks[rules.length];
    promised = new int[services.length];
    Arrays.fill(promised, CompiledNet.NONE);
    for (int mode = 0; mode < rules.length; mode++) {
      if (rules[mode].timing == Timing.CONSUME_AT_START) {
        clocksOf[mode] =
            new SharedClocks(
                new Stages(List.of(mode), times::delay), Integer.MAX_VALUE, layout, chance);
        for (CompiledNet.Tokens output : net.modes().get(mode).outputs()) {
          if (net.slots().get(output.slot()).capacity() > 0
              && promised[output.slot()] == CompiledNet.NONE) {
            promised[output.slot()] = layout.counters(1);
          }
        }
      } else if (delays[mode].phases() > 1) {
        RaceClocks race = new RaceClocks(mode, delays[mode], layout, chance);
        races.add(race);
        clocksOf[mode] = race;
      }
    }
    enabled = new int[rules.length];
    modeWeights = new double[net.transitions().size()];
    next = layout.newState();
  }

  /** States are markings: any service or delay can end first, whatever the strategy. */
  public static SuccessorGenerator ofMarkings(CompiledNet net) {
    return new SuccessorGenerator(net, false);
  }

  /**
   * States hold the order in queues and the phases of times, and so form a Markov chain.
   *
   * @throws NotApplicable if a time or a strategy rules that out
   */
  public static SuccessorGenerator ofMarkovChain(CompiledNet net) {
    return new SuccessorGenerator(net, true);
  }

  public CompiledNet net() {
    return net;
  }

  public State newState() {
    return layout.newState();
  }

  public int queued(State state, int slot) {
    return positions.queued(state, slot);
  }

  /** The tokens of a slot, in the queue or not. */
  public int tokens(State state, int slot) {
    return state.counts[slot] + positions.queued(state, slot);
  }

  /** Reports the initial states with their probabilities. */
  void start(Moves moves) {
    outcomes(
        newState(),
        0,
        1,
        moves,
        () -> {
          for (int slot = 0; slot < services.length; slot++) {
            positions.makeAvailable(next, slot, net.slots().get(slot).initial());
          }
        });
  }

  /** Reports every move from a state. Returns whether they take no time. */
  boolean expand(State state, Moves moves) {
    int count = 0;
    long top = Long.MIN_VALUE;
    for (int mode = 0; mode < rules.length; mode++) {
      if (rules[mode].urgency >= top && degree(state, rules[mode]) > 0) {
        count = rules[mode].urgency > top ? 0 : count;
        top = rules[mode].urgency;
        enabled[count++] = mode;
      }
    }
    if (count > 0 && rules[enabled[0]].timing.isChosenByWeight()) {
      chooseByWeight(state, count, moves);
      return true;
    }
    for (int i = 0; i < count; i++) {
      int mode = enabled[i];
      if (clocksOf[mode] == null) {
        double rate = timers(state, mode) * delays[mode].endRate(0) * factor(state, rules[mode]);
        outcomes(state, Step.label(Step.Kind.FIRING, mode), rate, moves, () -> fire(mode));
      }
    }
    for (int mode = 0; mode < rules.length; mode++) {
      Clocks clocks = clocksOf[mode];
      if (clocks != null) {
        tick(
            state,
            clocks,
            clocks instanceof RaceClocks ? Step.Kind.FIRING : Step.Kind.DELIVERY,
            moves);
      }
    }
    for (Clocks queue : positions.queues()) {
      tick(state, queue, Step.Kind.SERVICE, moves);
    }
    return false;
  }

  private void chooseByWeight(State state, int count, Moves moves) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      modeWeights[rules[enabled[i]].transition] = 0;
    }
    for (int i = 0; i < count; i++) {
      ModeArcs rule = rules[enabled[i]];
      total += modeWeights[rule.transition] == 0 ? transitionWeight(state, rule) : 0;
      modeWeights[rule.transition] += rule.weight;
    }
    for (int i = 0; i < count; i++) {
      int mode = enabled[i];
      ModeArcs rule = rules[mode];
      double share =
          transitionWeight(state, rule) / total * (rule.weight / modeWeights[rule.transition]);
      outcomes(state, Step.label(Step.Kind.FIRING, mode), share, moves, () -> fire(mode));
    }
  }

  private double transitionWeight(State state, ModeArcs rule) {
    return net.transitions().get(rule.transition).weight() * factor(state, rule);
  }

  /** What the marking multiplies the rate or weight of an enabled mode by. */
  private static double factor(State state, ModeArcs rule) {
    if (rule.function == null) {
      return 1;
    }
    double value = valueIn(state, rule.function);
    if (!MarkingFunction.isValid(value)) {
      throw rule.function.fault(value);
    }
    return value;
  }

  private static double valueIn(State state, MarkingFunction function) {
    return function.formula().at(function.counts(state::available));
  }

  private void tick(State state, Clocks clocks, Step.Kind ending, Moves moves) {
    clocks.list(
        state,
        (position, owner, phase, speed) -> {
          PhaseType time = ending == Step.Kind.SERVICE ? services[owner] : delays[owner];
          if (time.onwardRate(phase) > 0) {
            outcomes(
                state,
                Step.label(Step.Kind.PHASE, 0),
                speed * time.onwardRate(phase),
                moves,
                () -> clocks.nextPhase(next, position));
          }
          if (time.endRate(phase) > 0) {
            outcomes(
                state,
                Step.label(ending, owner),
                speed * time.endRate(phase),
                moves,
                () -> {
                  clocks.end(next, position);
                  switch (ending) {
                    case SERVICE -> positions.makeAvailable(next, owner, 1);
                    case DELIVERY -> deliver(rules[owner]);
                    default -> fire(owner);
                  }
                });
          }
        });
  }

  /** Applies a change to a copy of the state, once for each way that chance can take. */
  private void outcomes(State state, int label, double weight, Moves moves, Runnable change) {
    do {
      next.copyFrom(state);
      change.run();
      for (int i = 0; i < races.size(); i++) {
        int timers = timers(next, races.get(i).mode());
        if (timers > MAX_TIMERS) {
          throw new LimitReached(
              "The analysis stopped at the limit of "
                  + Budget.count(MAX_TIMERS)
                  + " timers for transition \""
                  + net.modeName(races.get(i).mode())
                  + "\".");
        }
        races.get(i).keep(next, timers);
      }
      moves.move(label, weight * chance.probability(), next);
    } while (chance.hasAnotherWay());
  }

  private void fire(int mode) {
    ModeArcs rule = rules[mode];
    for (int i = 0; i < rule.inputs.length; i += 2) {
      positions.take(next, rule.inputs[i], rule.inputs[i + 1]);
    }
    if (rule.timing == Timing.CONSUME_AT_START) {
      promise(rule, 1);
      Objects.requireNonNull(clocksOf[mode]).start(next, mode);
    } else {
      deliver(rule);
    }
  }

  private void deliver(ModeArcs rule) {
    if (rule.timing == Timing.CONSUME_AT_START) {
      promise(rule, -1);
    }
    for (int i = 0; i < rule.outputs.length; i += 2) {
      positions.give(next, rule.outputs[i], rule.outputs[i + 1]);
    }
  }

  private void promise(ModeArcs rule, int sign) {
    for (int i = 0; i < rule.outputs.length; i += 2) {
      if (promised[rule.outputs[i]] != CompiledNet.NONE) {
        next.counts[promised[rule.outputs[i]]] += sign * rule.outputs[i + 1];
      }
    }
  }

  public int timers(State state, int mode) {
    int degree = degree(state, rules[mode]);
    return rules[mode].timing == Timing.INFINITE_SERVER ? degree : Math.min(1, degree);
  }

  /** How many times over a mode is enabled. */
  private int degree(State state, ModeArcs rule) {
    int degree = Integer.MAX_VALUE;
    for (int i = 0; i < rule.inputs.length; i += 2) {
      int offered = positions.offered(state, rule.inputs[i]);
      if (offered < rule.inputs[i + 1]) {
        return 0;
      }
      degree = Math.min(degree, offered / rule.inputs[i + 1]);
    }
    for (int i = 0; i < rule.inhibitors.length; i += 2) {
      if (positions.offered(state, rule.inhibitors[i]) >= rule.inhibitors[i + 1]) {
        return 0;
      }
    }
    for (int i = 0; i < rule.fills.length; i += 2) {
      int slot = rule.fills[i];
      long room =
          net.slots().get(slot).capacity()
              - tokens(state, slot)
              - (promised[slot] == CompiledNet.NONE ? 0 : state.counts[promised[slot]]);
      degree = (int) Math.min(degree, room / rule.fills[i + 1]);
    }
    return rule.function != null && valueIn(state, rule.function) == 0 ? 0 : degree;
  }
}
