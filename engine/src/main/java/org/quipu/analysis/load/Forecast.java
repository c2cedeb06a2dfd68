package org.quipu.analysis.load;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.flows.ResourceDefinition;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.Phrases;
import org.quipu.results.Resource;
import org.quipu.sampling.LawMoments;
import org.quipu.validation.Problem;

/** What can be said about a net's behaviour from its numbers alone. It is immutable. */
public final class Forecast {
  private static final double ROUNDING = 1e-9;

  /**
   * The work that the open flows offer to a resource, as a share of what it can do.
   *
   * @param atLeast whether it is busier than that: with closed flows too, or as a pool, whose
   *     tokens are also held while requests wait
   */
  public record Load(ResourceDefinition resource, double load, boolean atLeast, boolean unstable) {
    /** Why there is no steady state, as a clause. */
    public String overload() {
      return (resource.kind() == Resource.Kind.POOL ? "pool" : "queue")
          + " \""
          + resource.name()
          + "\" is offered "
          + (atLeast ? "at least " : "")
          + Phrases.number(Math.rint(load * 1000) / 10)
          + "% of the work that it can do";
    }
  }

  private final NetStructure structure;
  private final CompiledNet net;
  private final Activities activities;
  private final OfferedTraffic traffic;
  private final @Nullable Load[] loads;

  public Forecast(NetStructure structure) {
    this.structure = structure;
    net = structure.net();
    activities = new Activities(structure);
    traffic = new OfferedTraffic(structure);
    loads = new Load[structure.resources().size()];
    double[] work = new double[loads.length];
    BitSet incomplete = new BitSet();
    boolean regular = true;
    for (Activity activity : activities.all) {
      double rate =
          activity.slot() == CompiledNet.NONE
              ? traffic.firings[activity.mode()]
              : traffic.arrivals[activity.slot()];
      regular &= LawMoments.isConstant(activity.law());
      for (Activity.Block block : activity.blocks()) {
        if (block.resource() != CompiledNet.NONE) {
          boolean known =
              rate > 0
                  && !Double.isNaN(activity.mean())
                  && runsToItsEnd(activity)
                  && isCertain(activity, block);
          work[block.resource()] += known ? rate * activity.mean() / block.servers() : 0;
          incomplete.set(
              block.resource(),
              incomplete.get(block.resource()) || (!known && (rate != 0 || block.inQueue())));
        }
      }
    }
    for (int index = 0; index < loads.length; index++) {
      ResourceDefinition resource = structure.resources().get(index);
      // Only a net without any chance keeps up with a load of exactly 1.
      boolean unstable = work[index] > (regular ? 1 + ROUNDING : 1 - ROUNDING);
      loads[index] =
          work[index] > 0
              ? new Load(
                  resource,
                  work[index],
                  incomplete.get(index) || resource.kind() == Resource.Kind.POOL,
                  unstable)
              : null;
    }
  }

  /** A timer that races with others is often cut short. */
  public boolean runsToItsEnd(Activity activity) {
    boolean races = false;
    for (Tokens input :
        activity.mode() == CompiledNet.NONE
                || net.transitionOf(activity.mode()).timing().isChosenByWeight()
            ? List.<Tokens>of()
            : net.modes().get(activity.mode()).inputs()) {
      races |= structure.consumers(input.slot()).size() > 1 && !structure.isLent(input.slot());
    }
    return !races;
  }

  /** Branches of a fork, and modes that race for a pool, may hold one token between them. */
  private boolean isCertain(Activity activity, Activity.Block block) {
    ResourceDefinition resource = structure.resources().get(block.resource());
    boolean certain = resource.claims().size() <= 1;
    for (int slot : slotsOf(activity)) {
      for (NetStructure.Hold hold : structure.holds(slot)) {
        certain &= hold.pool() != resource.pool() || hold.certain();
      }
    }
    return certain;
  }

  /** The slots whose tokens an activity keeps. */
  public List<Integer> slotsOf(Activity activity) {
    if (activity.slot() != CompiledNet.NONE) {
      return List.of(activity.slot());
    }
    List<Integer> slots = new ArrayList<>();
    for (Tokens input : structure.taken(activity.mode())) {
      slots.add(input.slot());
    }
    return slots;
  }

  public NetStructure structure() {
    return structure;
  }

  public List<Activity> activities() {
    return Collections.unmodifiableList(activities.all);
  }

  /** Who waits for one of the structure's resources. */
  public Activity.Block blockOf(int resource) {
    return activities.ofResources.get(resource);
  }

  /** Null where the traffic equations do not apply, or no open flow comes. */
  public @Nullable Load load(int resource) {
    return loads[resource];
  }

  /** The loads that are known, the highest first. */
  public List<Load> loads() {
    List<Load> known = new ArrayList<>();
    for (Load load : loads) {
      if (load != null) {
        known.add(load);
      }
    }
    known.sort((one, other) -> Double.compare(other.load(), one.load()));
    return known;
  }

  /** The loads that a resource cannot keep up with, the highest first. */
  public List<Load> overloads() {
    List<Load> over = new ArrayList<>();
    for (Load load : loads) {
      if (load != null && load.unstable()) {
        over.add(load);
      }
    }
    return over.isEmpty() ? over : loads().stream().filter(Load::unstable).toList();
  }

  /** Says that the net is unstable; there must be {@link #overloads}. */
  public String instability() {
    return "The net is unstable, because it is overloaded: "
        + Phrases.list(overloads().stream().map(Load::overload).toList())
        + ". Tokens pile up for ever, so there is no steady state, and no length of run would help. Lower the load, or add servers.";
  }

  /** The id of the place or transition by which a resource is drawn. */
  public String elementOf(ResourceDefinition resource) {
    if (resource.queue() != CompiledNet.NONE) {
      return net.places().get(net.queues().get(resource.queue()).places().get(0)).id();
    }
    return resource.pool() != CompiledNet.NONE
        ? net.placeOf(resource.pool()).id()
        : net.transitionOf(resource.claims().get(0).mode()).id();
  }

  /** Errors for the sources that send tokens without any time between them. */
  public List<Problem> timelessSources() {
    List<Problem> errors = new ArrayList<>();
    for (int slot : traffic.timelessSources) {
      errors.add(
          Problem.error(
              net.placeOf(slot).id(),
              "Place \""
                  + net.slotName(slot)
                  + "\" is a source with no time between arrivals, so it would send tokens in an endless loop. Give it a service time or a delay above 0."));
    }
    return errors;
  }

  /**
   * The most tokens that can wait in some slots: infinite without a limit, and NaN where they can
   * also leave unserved.
   */
  public double room(Activity.Block block) {
    double room = 0;
    for (int slot : block.waiting()) {
      long capacity = net.slots().get(slot).capacity();
      double own = capacity > 0 ? (double) capacity : Double.POSITIVE_INFINITY;
      Integer threshold = activities.thresholds.get(slot);
      own = threshold == null ? own : Math.min(own, threshold);
      own =
          Math.min(
              own, structure.isOnClosedCycle(slot) ? (double) structure.population(slot) : own);
      for (NetStructure.Hold hold : structure.holds(slot)) {
        own = Math.min(own, hold.size() / hold.tokens());
      }
      boolean leavesUnserved =
          !block.inQueue() && own == Double.POSITIVE_INFINITY && canLeaveUnserved(slot);
      room = Math.max(room, leavesUnserved ? Double.NaN : own);
    }
    return room;
  }

  /**
   * Whether some mode takes its tokens without a pool, beside others that need one or take time.
   */
  private boolean canLeaveUnserved(int slot) {
    boolean free = false;
    for (int mode : structure.consumers(slot)) {
      free |= net.modes().get(mode).inputs().size() == 1;
    }
    return free && structure.consumers(slot).size() > 1;
  }
}
