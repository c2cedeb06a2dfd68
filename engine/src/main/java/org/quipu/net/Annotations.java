package org.quipu.net;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the user or an import has said about the meaning of a net. None of it changes how the net
 * behaves. Ids of elements that no longer exist have no effect.
 *
 * @param timeUnit such as {@code ms}; empty if the model names none
 * @param losses the ids of the modes whose tokens count as lost
 * @param roles by the id of a place, or of one colour in it, where the structure is not to decide
 * @param flowNames by the id of a flow
 * @param hiddenFlows the ids of flows that are neither measured nor shown
 * @param omissions what an import left out, and the user has not yet dismissed
 * @param sweep the values that a sweep offers unless told otherwise, as typed, by their target
 * @param measures the figures that the author asked for
 */
public record Annotations(
    String timeUnit,
    SortedSet<String> losses,
    SortedMap<String, Role> roles,
    SortedMap<String, String> flowNames,
    SortedSet<String> hiddenFlows,
    List<Omission> omissions,
    SortedMap<String, String> sweep,
    List<Measure> measures) {
  public static final Annotations NONE =
      new Annotations(
          "",
          new TreeSet<>(),
          new TreeMap<>(),
          new TreeMap<>(),
          new TreeSet<>(),
          List.of(),
          new TreeMap<>(),
          List.of());

  /** What a place is to requests. */
  public enum Role {
    POOL,
    THINK_PLACE,
    /** Neither a pool nor a think place. */
    PLAIN,
    /** Its tokens keep count or steer, and are neither requests nor a resource. */
    CONTROL
  }

  public Annotations {
    losses = Collections.unmodifiableSortedSet(new TreeSet<>(losses));
    roles = Collections.unmodifiableSortedMap(new TreeMap<>(roles));
    flowNames = Collections.unmodifiableSortedMap(new TreeMap<>(flowNames));
    hiddenFlows = Collections.unmodifiableSortedSet(new TreeSet<>(hiddenFlows));
    omissions = List.copyOf(omissions);
    sweep = Collections.unmodifiableSortedMap(new TreeMap<>(sweep));
    measures = List.copyOf(measures);
  }

  public Annotations withMeasures(List<Measure> measures) {
    return new Annotations(
        timeUnit, losses, roles, flowNames, hiddenFlows, omissions, sweep, measures);
  }

  public Annotations withOmissions(List<Omission> omissions) {
    return new Annotations(
        timeUnit, losses, roles, flowNames, hiddenFlows, omissions, sweep, measures);
  }

  public Annotations withSweep(SortedMap<String, String> sweep) {
    return new Annotations(
        timeUnit, losses, roles, flowNames, hiddenFlows, omissions, sweep, measures);
  }

  public Annotations withTimeUnit(String unit) {
    return new Annotations(unit, losses, roles, flowNames, hiddenFlows, omissions, sweep, measures);
  }

  public Annotations withLoss(String modeId, boolean isLoss) {
    return new Annotations(
        timeUnit,
        with(losses, modeId, isLoss),
        roles,
        flowNames,
        hiddenFlows,
        omissions,
        sweep,
        measures);
  }

  /** Null leaves the role to the structure again. */
  public Annotations withRole(String placeId, @Nullable Role role) {
    return new Annotations(
        timeUnit,
        losses,
        with(roles, placeId, role),
        flowNames,
        hiddenFlows,
        omissions,
        sweep,
        measures);
  }

  /** Null gives the flow its automatic name again. */
  public Annotations withFlowName(String flowId, @Nullable String name) {
    return new Annotations(
        timeUnit,
        losses,
        roles,
        with(flowNames, flowId, name),
        hiddenFlows,
        omissions,
        sweep,
        measures);
  }

  public Annotations withHiddenFlow(String flowId, boolean hidden) {
    return new Annotations(
        timeUnit,
        losses,
        roles,
        flowNames,
        with(hiddenFlows, flowId, hidden),
        omissions,
        sweep,
        measures);
  }

  private static SortedSet<String> with(SortedSet<String> ids, String id, boolean present) {
    SortedSet<String> changed = new TreeSet<>(ids);
    if (present) {
      changed.add(id);
    } else {
      changed.remove(id);
    }
    return changed;
  }

  private static <T> SortedMap<String, T> with(
      SortedMap<String, T> byId, String id, @Nullable T value) {
    SortedMap<String, T> changed = new TreeMap<>(byId);
    changed.compute(id, (key, old) -> value);
    return changed;
  }
}
