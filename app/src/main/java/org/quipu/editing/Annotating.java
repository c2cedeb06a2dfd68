package org.quipu.editing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Annotations;
import org.quipu.net.Net;
import org.quipu.validation.ModelException;

/** Edits what the user says about the meaning of a net, and keeps it with its elements. */
public final class Annotating {
  private Annotating() {}

  public static Net setTimeUnit(Net net, String text) {
    return net.withAnnotations(
        net.annotations().withTimeUnit(text.isBlank() ? "" : Names.checked(text, Stream.empty())));
  }

  public static Net setLoss(Net net, Collection<String> modeIds, boolean isLoss) {
    Annotations changed = net.annotations();
    for (String id : modeIds) {
      changed = changed.withLoss(id, isLoss);
    }
    return net.withAnnotations(changed);
  }

  /** Null leaves the role to the structure. */
  public static Net setRole(Net net, Collection<String> placeIds, Annotations.@Nullable Role role) {
    Annotations changed = net.annotations();
    for (String id : placeIds) {
      changed = changed.withRole(id, role);
    }
    return net.withAnnotations(changed);
  }

  /** A blank text gives the flow its automatic name again. */
  public static Net renameFlow(Net net, String flowId, String text, Stream<String> taken) {
    return net.withAnnotations(
        net.annotations().withFlowName(flowId, text.isBlank() ? null : Names.checked(text, taken)));
  }

  public static Net hideFlow(Net net, String flowId) {
    return net.withAnnotations(net.annotations().withHiddenFlow(flowId, true));
  }

  public static Net showAllFlows(Net net) {
    Annotations changed = net.annotations();
    for (String id : net.annotations().hiddenFlows()) {
      changed = changed.withHiddenFlow(id, false);
    }
    return net.withAnnotations(changed);
  }

  /**
   * By a place's id, what the structure alone makes of it, in words. Empty for a net with errors.
   */
  public static Map<String, String> automaticRoles(Net net) {
    NetStructure structure;
    try {
      structure =
          new NetStructure(
              NetCompiler.compile(setRole(net, net.annotations().roles().keySet(), null)));
    } catch (ModelException invalid) {
      return Map.of();
    }
    Map<String, String> roles = new HashMap<>();
    for (int slot = 0; slot < structure.net().slots().size(); slot++) {
      String id = structure.net().placeOf(slot).id();
      if (structure.isThinkSlot(slot)) {
        roles.put(id, "think place");
      } else if (structure.isPool(slot)) {
        roles.put(id, "pool");
      } else {
        roles.putIfAbsent(id, structure.isSource(slot) ? "source" : "neither");
      }
    }
    return roles;
  }

  /** Drops what was said about elements that are gone. */
  static Net pruned(Net net) {
    Set<String> ids = Ids.of(net);
    Annotations old = net.annotations();
    Annotations kept = old;
    for (String id : Lists.without(List.copyOf(old.losses()), ids::contains)) {
      kept = kept.withLoss(id, false);
    }
    for (String id : Lists.without(List.copyOf(old.roles().keySet()), ids::contains)) {
      kept = kept.withRole(id, null);
    }
    for (String id : Lists.without(flowIds(old), flow -> ids.contains(startOf(flow)))) {
      kept = kept.withFlowName(id, null).withHiddenFlow(id, false);
    }
    return net.withAnnotations(kept);
  }

  /**
   * Says of copies what was said of their originals. {@code copyOf} leaves other ids as they are.
   */
  static Net copied(
      Net net, Annotations source, UnaryOperator<String> copyOf, Set<String> originals) {
    Annotations all = net.annotations();
    for (String id : Lists.where(List.copyOf(source.losses()), originals::contains)) {
      all = all.withLoss(copyOf.apply(id), true);
    }
    for (String id : Lists.where(List.copyOf(source.roles().keySet()), originals::contains)) {
      all = all.withRole(copyOf.apply(id), source.roles().get(id));
    }
    for (String id : Lists.where(flowIds(source), flow -> originals.contains(startOf(flow)))) {
      String copy = Stream.of(id.split("/")).map(copyOf).collect(Collectors.joining("/"));
      String name = source.flowNames().get(id);
      all =
          all.withHiddenFlow(copy, source.hiddenFlows().contains(id))
              .withFlowName(
                  copy,
                  name == null ? null : Names.unique(name, all.flowNames().values().stream()));
    }
    return net.withAnnotations(all);
  }

  private static List<String> flowIds(Annotations annotations) {
    return Stream.concat(
            annotations.flowNames().keySet().stream(), annotations.hiddenFlows().stream())
        .distinct()
        .toList();
  }

  /** A flow's id is made of ids with slashes between them. The first is a colour in its start. */
  private static String startOf(String flowId) {
    return flowId.replaceFirst("/.*", "");
  }
}
