package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.io.jmt.JmtDraft.DraftPlace;
import org.quipu.io.jmt.JmtDraft.Slot;
import org.quipu.io.jmt.JmtNode.Branch;
import org.quipu.io.jmt.JmtNode.Kind;
import org.quipu.net.Annotations.Role;
import org.quipu.net.Color;
import org.quipu.net.Departure;
import org.quipu.net.Quantity;

/**
 * Forks and joins. JMT's join waits for the tasks of one parent, and a transition takes whichever
 * come first. That is the same where no task can overtake another. Elsewhere each parent borrows a
 * number, which its tasks carry in their colour.
 */
final class Forks {
  /** The numbers of a fork for which the model gives no bound on the parents inside. */
  private static final int USUAL_NUMBERS = 100;

  private static final int MOST_NUMBERS = 1000;
  private static final int MOST_OUTCOMES = 64;

  private final QueueingNetwork network;
  private final JmtDraft draft;
  private final Routes routes;
  private final ForkShapes shapes;
  private final Set<List<Object>> joined = new HashSet<>();

  Forks(QueueingNetwork network, JmtDraft draft, Routes routes) {
    this.network = network;
    this.draft = draft;
    this.routes = routes;
    shapes = new ForkShapes(network);
  }

  boolean keepsOrder(JmtNode fork) {
    return shapes.keepsOrder(fork);
  }

  /** Whether a join takes the tasks straight from this queue's depository. */
  boolean feedsJoinInOrder(JmtNode queue) {
    return shapes.feedsJoinInOrder(queue);
  }

  List<ModeDraft> fork(ModeDraft move, JmtNode fork, Job job) {
    CustomerClass of = job.customerClass();
    List<Branch> branches = fork.branchesOf(of);
    Set<JmtNode> joins = shapes.joinsAfter(fork, of);
    if (joins.isEmpty()) {
      if (job.parent() != null || fork.mostParents != null || fork.region != null) {
        network.lacks(fork, "its tasks never join, which Quipu cannot count against a limit.");
      }
      return spread(move, fork, job, null);
    }
    ModeDraft let = fork.mostParents == null ? move : move.take(limit(fork, fork.mostParents));
    if (fork.mostParents != null) {
      draft.place(fork).departure = Departure.FIFO;
    }
    if (joins.size() > 1) {
      network.lacks(fork, "its tasks can end at several joins, and the net has only the first.");
    }
    JmtNode join = joins.iterator().next();
    if (job.parent() != null) {
      return forkAgain(let, fork, join, job, job.parent());
    }
    if (shapes.keepsOrder(fork)) {
      joinInOrder(fork, join, job, branches);
      return spread(let, fork, job, null);
    }
    List<ModeDraft> moves = new ArrayList<>();
    int numbers = numbers(fork, join, of);
    ModeDraft counted =
        fork.mostParents == null ? let.take(limit(fork, Quantity.of(numbers))) : let;
    for (int number = 1; number <= numbers; number++) {
      Job task = new Job(of, new Job.Parent(job, fork, number));
      moves.addAll(spread(counted.called("" + number).take(number(fork, task)), fork, task, join));
    }
    return moves;
  }

  /** A task that forks passes its number on, which is enough if none of its siblings comes here. */
  private List<ModeDraft> forkAgain(
      ModeDraft move, JmtNode fork, JmtNode join, Job task, Job.Parent outer) {
    boolean recursive = false;
    for (Job.Parent above = outer; above != null; above = above.job().parent()) {
      recursive |= above.fork().equals(fork);
    }
    if (recursive
        || !join.quorums.isEmpty()
        || shapes.tasksReaching(outer.fork(), outer.job().customerClass(), fork) > 1) {
      network.lacks(
          fork,
          "it forks tasks of \"" + outer.fork().name + "\" in a way that Quipu cannot match.");
      return List.of(move.lost());
    }
    Job inner = new Job(task.customerClass(), new Job.Parent(task, fork, outer.number()));
    return spread(move, fork, inner, join);
  }

  /** How many parents of a class can be inside a fork at once. */
  private int numbers(JmtNode fork, JmtNode join, CustomerClass of) {
    double bound =
        Math.min(
            fork.mostParents == null ? Double.POSITIVE_INFINITY : literal(fork.mostParents),
            of.closed() && !network.has(Kind.TRANSITION)
                ? Math.max(1, network.closedPopulation())
                : Double.POSITIVE_INFINITY);
    if (join.quorums.containsKey(of) || Double.isInfinite(bound)) {
      bound =
          Double.isInfinite(bound) ? USUAL_NUMBERS : Math.min(MOST_NUMBERS, bound + USUAL_NUMBERS);
    } else if (bound > MOST_NUMBERS) {
      network.lacks(fork, "the net can tell only " + MOST_NUMBERS + " jobs inside it apart.");
      bound = MOST_NUMBERS;
    }
    network.warn(
        fork,
        ("its tasks can overtake, so they carry their parent's number as a colour. There are %d numbers."
                + " The figures are JMT's as long as no job has to wait for one, in the place \"%s\".")
            .formatted((int) bound, fork.name));
    return (int) bound;
  }

  private static double literal(Quantity number) {
    return number.literal().orElse(Double.POSITIVE_INFINITY);
  }

  /** The room for parents, which shows among the resources. */
  private Slot limit(JmtNode fork, Quantity wish) {
    DraftPlace known = draft.existing(fork, fork.name + " capacity");
    Color color = draft.marker("room");
    Quantity size = wish;
    if (known != null && fork.mostParents == null) {
      size =
          Quantity.of(Math.max(literal(wish), literal(new Slot(known, color).entry().initial())));
    }
    return draft.counter(fork, fork.name + " capacity", Role.POOL, color, size);
  }

  private Slot number(JmtNode fork, Job task) {
    return draft.counter(
        fork, fork.name + " numbers", Role.CONTROL, draft.color(task), Quantity.ONE);
  }

  /**
   * One move for each outcome of the branches' chances.
   *
   * @param join where the tasks that are not sent count as arrived; null if it matches none
   */
  private List<ModeDraft> spread(ModeDraft move, JmtNode fork, Job task, @Nullable JmtNode join) {
    List<ModeDraft> moves = List.of(move);
    List<Branch> branches = fork.branchesOf(task.customerClass());
    double outcomes = 1;
    boolean canBeEmpty = true;
    for (Branch branch : branches) {
      JmtNode to = network.stations.get(branch.target());
      outcomes *= branch.tasks().size();
      if (to == null || !fork.targets.contains(to) || outcomes > MOST_OUTCOMES) {
        network.lacks(
            fork, "its branch \"" + branch.target() + "\" has no link, or is one too many.");
        continue;
      }
      canBeEmpty &= branch.tasks().containsKey(0);
      List<ModeDraft> longer = new ArrayList<>();
      for (ModeDraft start : moves) {
        branch
            .tasks()
            .forEach(
                (count, chance) -> {
                  ModeDraft sent = start.withChance(Terms.tidy(chance));
                  sent =
                      count > 0 ? routes.sendAll(sent, fork, to, task, Quantity.of(count)) : sent;
                  if (join != null && count < most(branch)) {
                    sent = sent.give(arriveAtJoin(join, task), Quantity.of(most(branch) - count));
                  }
                  longer.add(sent);
                });
      }
      moves = longer;
    }
    if (canBeEmpty || (outcomes > 1 && join != null && !join.quorums.isEmpty())) {
      network.lacks(fork, "it can send fewer tasks than a join needs, which Quipu cannot follow.");
    }
    return moves;
  }

  static int most(Branch branch) {
    return branch.tasks().keySet().stream().mapToInt(count -> count).max().orElse(0);
  }

  private void joinInOrder(JmtNode fork, JmtNode join, Job job, List<Branch> branches) {
    if (joined.add(List.of(join, job))) {
      draft.later(
          () -> {
            ModeDraft move = ModeDraft.named(job.name());
            for (Branch branch : branches) {
              JmtNode last =
                  shapes.lastQueue(Objects.requireNonNull(network.stations.get(branch.target())));
              move = move.take(routes.rest(last, job), Quantity.of(most(branch)));
            }
            for (ModeDraft onward : release(move, fork, join, job)) {
              draft.add(draft.transition(join), onward, null);
            }
          });
    }
  }

  /** A job that is no task passes through. Tasks wait in the colour that they began with. */
  Slot arriveAtJoin(JmtNode join, Job job) {
    Job.Parent parent = job.parent();
    Job task = parent == null ? job : job.as(parent.job().customerClass());
    return draft.stop(
        draft.place(join),
        draft.color(task),
        () -> routes.exitOf(join),
        one -> parent == null ? routes.route(one, join, job) : match(one, join, task, parent));
  }

  private List<ModeDraft> match(ModeDraft one, JmtNode join, Job task, Job.Parent parent) {
    JmtNode fork = parent.fork();
    Slot waiting = one.takes().keySet().iterator().next();
    int all = fork.branchesOf(task.customerClass()).stream().mapToInt(Forks::most).sum();
    int needed = Math.min(all, join.quorums.getOrDefault(task.customerClass(), all));
    ModeDraft enough = one.take(waiting, Quantity.of(needed - 1));
    if (parent.job().parent() != null) {
      return release(enough, fork, join, parent.job());
    }
    if (needed == all) {
      return release(returnNumber(enough, fork, task), fork, join, parent.job());
    }
    Slot late =
        draft.counter(join, join.name + " late", Role.CONTROL, draft.color(task), Quantity.ZERO);
    ModeDraft discard =
        ModeDraft.named(task.name() + " late").take(waiting, Quantity.of(all - needed));
    List<ModeDraft> moves =
        new ArrayList<>(
            release(enough.unless(late, Quantity.ONE).give(late), fork, join, parent.job()));
    moves.add(returnNumber(discard.take(late), fork, task));
    return moves;
  }

  private ModeDraft returnNumber(ModeDraft move, JmtNode fork, Job task) {
    ModeDraft returned = move.give(number(fork, task));
    return fork.mostParents == null ? returned.give(limit(fork, Quantity.ZERO)) : returned;
  }

  /** The parent goes on from its join. */
  private List<ModeDraft> release(ModeDraft move, JmtNode fork, JmtNode join, Job parent) {
    ModeDraft freed = fork.mostParents == null ? move : move.give(limit(fork, fork.mostParents));
    if (!Objects.equals(fork.region, join.region) || routes.dispatch.isWatched(join)) {
      network.lacks(
          join, "a region's border, or a router that counts, lies between it and its fork.");
    }
    boolean measured =
        network.measures.stream().anyMatch(measure -> measure.station().equals(fork.name));
    return measured || !shapes.keepsOrder(fork)
        ? List.of(
            freed.give(routes.pause(join, "done", parent, m -> routes.route(m, join, parent))))
        : routes.route(freed, join, parent);
  }
}
