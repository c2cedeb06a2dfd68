package org.quipu.io.jmt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.net.Quantity;

/** What lies between forks and their joins. */
final class ForkShapes {
  private static final int DEEPEST = 20;

  /** A task at a station, inside so many further forks. */
  private record Visit(JmtNode station, CustomerClass customerClass, int depth) {}

  private final QueueingNetwork network;
  private final Set<JmtNode> inOrder = new HashSet<>();
  private final Set<JmtNode> lastQueues = new HashSet<>();

  ForkShapes(QueueingNetwork network) {
    this.network = network;
    List<JmtNode> forks =
        network.stations.values().stream().filter(station -> station.kind == Kind.FORK).toList();
    // The tasks of an outer fork carry numbers, which an inner join must match.
    Set<JmtNode> inner = new HashSet<>();
    for (JmtNode fork : forks) {
      for (CustomerClass of : network.classes.values()) {
        if (!joinsAfter(fork, of).isEmpty()) {
          visits(fork, fork.targets, of).forEach(visit -> inner.add(visit.station()));
        }
      }
    }
    for (JmtNode fork : forks) {
      if (!inner.contains(fork) && hasPlainBranches(fork)) {
        inOrder.add(fork);
        fork.targets.forEach(first -> lastQueues.add(lastQueue(first)));
      }
    }
  }

  /** Whether tasks reach the join in their parents' order on every branch. */
  boolean keepsOrder(JmtNode fork) {
    return inOrder.contains(fork);
  }

  boolean feedsJoinInOrder(JmtNode queue) {
    return lastQueues.contains(queue);
  }

  private boolean hasPlainBranches(JmtNode fork) {
    Set<JmtNode> joins = new HashSet<>();
    for (JmtNode first : fork.targets) {
      if (!isPlain(first, fork.region)) {
        return false;
      }
      joins.addAll(lastQueue(first).targets);
    }
    JmtNode join = joins.size() == 1 ? joins.iterator().next() : fork;
    return join.kind == Kind.JOIN
        && join.senders.size() == fork.targets.size()
        && join.quorums.isEmpty()
        && join.obstacles.isEmpty()
        && fork.branches.values().stream()
            .flatMap(List::stream)
            .allMatch(
                branch ->
                    branch.tasks().size() == 1
                        && fork.targets.contains(network.stations.get(branch.target())));
  }

  /** A line with one server, first come, first served, that only this branch uses. */
  private static boolean isPlain(JmtNode queue, @Nullable CapacityRegion region) {
    return queue.kind == Kind.QUEUE
        && queue.servers.equals(Quantity.ONE)
        && !queue.sharesProcessor
        && queue.disciplines.values().stream().allMatch("Tail"::equals)
        && queue.senders.size() == 1
        && queue.targets.size() == 1
        && !queue.isLimited()
        && queue.preload.isEmpty()
        && Objects.equals(queue.region, region);
  }

  /** The end of a row of plain queues. Each has one sender, so the row is no cycle. */
  JmtNode lastQueue(JmtNode first) {
    JmtNode last = first;
    while (isPlain(last.targets.iterator().next(), first.region)) {
      last = last.targets.iterator().next();
    }
    return last;
  }

  Set<JmtNode> joinsAfter(JmtNode fork, CustomerClass of) {
    return visits(fork, fork.targets, of).stream()
        .filter(visit -> visit.station().kind == Kind.JOIN && visit.depth() == 0)
        .map(Visit::station)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** How many of one parent's tasks can come to a station. */
  int tasksReaching(JmtNode fork, CustomerClass of, JmtNode station) {
    int tasks = 0;
    for (JmtNode.Branch branch : fork.branchesOf(of)) {
      JmtNode first = network.stations.get(branch.target());
      if (first != null
          && visits(fork, Set.of(first), of).stream()
              .anyMatch(it -> it.station().equals(station))) {
        tasks += Forks.most(branch);
      }
    }
    return tasks;
  }

  private Set<Visit> visits(JmtNode fork, Set<JmtNode> starts, CustomerClass of) {
    Set<Visit> seen = new LinkedHashSet<>();
    for (JmtNode.Branch branch : fork.branchesOf(of)) {
      JmtNode first = network.stations.get(branch.target());
      if (first != null && starts.contains(first) && Forks.most(branch) > 0) {
        seen.add(new Visit(first, of, 0));
      }
    }
    Deque<Visit> frontier = new ArrayDeque<>(seen);
    while (!frontier.isEmpty()) {
      Visit visit = frontier.remove();
      JmtNode at = visit.station();
      int depth = visit.depth() + (at.kind == Kind.FORK ? 1 : at.kind == Kind.JOIN ? -1 : 0);
      if (depth < 0 || depth > DEEPEST) {
        continue;
      }
      for (CustomerClass as : at.switchesOf(visit.customerClass()).keySet()) {
        for (JmtNode target : at.choices(as).keySet()) {
          if (seen.add(new Visit(target, as, depth))) {
            frontier.add(new Visit(target, as, depth));
          }
        }
      }
    }
    return seen;
  }
}
