package org.quipu.captions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quipu.io.results.Figures;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Page;
import org.quipu.net.Transition;

/**
 * The free choices of a page: modes that are chosen by weight, and need exactly the same tokens.
 * Only there does a weight amount to a probability, whatever the marking.
 */
public final class FreeChoices {

  /**
   * One way out of a choice.
   *
   * @param ofTransition the chance that its transition is chosen
   * @param ofMode the chance of the mode, once its transition is
   */
  public record Branch(double ofTransition, double ofMode) {
    public double probability() {
      return ofTransition * ofMode;
    }
  }

  private record Rival(Transition transition, Mode mode) {}

  private final Map<String, Branch> branches = new HashMap<>();

  /** For each mode of a choice, the id of the first. */
  private final Map<String, String> choiceIds = new HashMap<>();

  private final Set<String> contested = new HashSet<>();

  public FreeChoices(Page page, NumberText numbers) {
    Map<List<Object>, List<Rival>> groups = new HashMap<>();
    Map<String, Set<List<Object>>> groupsAt = new HashMap<>();
    for (Transition transition : page.transitions()) {
      for (Mode mode :
          transition.timing().isChosenByWeight() ? transition.modes() : List.<Mode>of()) {
        List<Incidence> needs =
            mode.incidences().stream().filter(one -> one.role() != Incidence.Role.OUTPUT).toList();
        List<Object> rank = List.of(transition.timing(), numbers.value(transition.priority()));
        List<Object> key =
            List.of(
                rank,
                needs.stream()
                    .map(one -> List.of(one.role(), one.placeColorId(), numbers.of(one.count())))
                    .collect(Collectors.toSet()));
        groups.computeIfAbsent(key, any -> new ArrayList<>(1)).add(new Rival(transition, mode));
        for (Incidence need : needs) {
          if (need.role() == Incidence.Role.INPUT) {
            groupsAt.computeIfAbsent(need.placeColorId() + rank, any -> new HashSet<>()).add(key);
          }
        }
      }
    }
    groups.values().stream().filter(group -> group.size() > 1).forEach(one -> add(one, numbers));
    groupsAt.values().stream()
        .filter(keys -> keys.size() > 1)
        .flatMap(Set::stream)
        .distinct()
        .flatMap(key -> groups.getOrDefault(key, List.of()).stream())
        .forEach(rival -> contested.add(rival.mode().id()));
  }

  private void add(List<Rival> group, NumberText numbers) {
    Map<String, Double> transitions = new HashMap<>();
    Map<String, Double> modes = new HashMap<>();
    for (Rival rival : group) {
      transitions.put(rival.transition().id(), numbers.value(rival.transition().weight()));
      modes.merge(rival.transition().id(), numbers.value(rival.mode().weight()), Double::sum);
    }
    double total = transitions.values().stream().mapToDouble(Double::doubleValue).sum();
    for (Rival rival : group) {
      String id = rival.transition().id();
      Branch branch =
          new Branch(
              transitions.getOrDefault(id, 0.0) / total,
              numbers.value(rival.mode().weight()) / modes.getOrDefault(id, 0.0));
      if (branch.probability() >= 0 && branch.probability() <= 1) {
        branches.put(rival.mode().id(), branch);
        choiceIds.put(rival.mode().id(), group.get(0).mode().id());
      }
    }
  }

  /** Empty for a mode that no other competes with for just the same tokens. */
  public Optional<Branch> branch(Mode mode) {
    return Optional.ofNullable(branches.get(mode.id()));
  }

  /** Whether a mode also competes with one that needs other tokens, so that its weight matters. */
  public boolean isContested(Mode mode) {
    return contested.contains(mode.id());
  }

  /**
   * The probability to write on an arc: on the way into a transition that of the transition, and on
   * the way out that of its modes. Colours that differ give a range. Empty if there is no choice.
   */
  String along(List<Link.Use> uses) {
    Map<String, Double> chances = new HashMap<>();
    Set<String> counted = new HashSet<>();
    for (Link.Use use : uses) {
      Branch branch = branches.getOrDefault(use.mode().id(), new Branch(1, 1));
      if (use.incidence().role() == Incidence.Role.INPUT) {
        chances.put(use.mode().id(), branch.ofTransition());
      } else if (use.incidence().role() == Incidence.Role.OUTPUT && counted.add(use.mode().id())) {
        chances.merge(
            choiceIds.getOrDefault(use.mode().id(), use.mode().id()), branch.ofMode(), Double::sum);
      }
    }
    DoubleSummaryStatistics range =
        chances.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    if (chances.isEmpty() || range.getMin() > 1 - 1e-9) {
      return "";
    }
    String least = percent(range.getMin());
    String most = percent(range.getMax());
    return least.equals(most) ? least : least.replace('%', '–') + most;
  }

  static String percent(double chance) {
    return Figures.of(100 * chance, chance > 0.999 ? 6 : 3) + "%";
  }
}
