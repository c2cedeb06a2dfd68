package org.quipu.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quipu.exercise.NetFacts.Fact;
import org.quipu.exercise.NetFacts.Kind;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Permission;
import org.quipu.lesson.Permission.Structure;
import org.quipu.lesson.Permission.Values;
import org.quipu.lesson.TargetWords;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;

/** Compares a student's net with the one that was given. Drawing and run settings are free. */
final class Changes {
  private final Map<Fact, List<String>> before;
  private final Map<Fact, List<String>> after;
  private final List<Permission> permissions;
  private final Scope scope;

  /** These elements are judged whole, and not by each of their facts. */
  private final Set<String> cameOrWent = new HashSet<>();

  private Changes(Net given, Net changed, List<Permission> permissions) {
    before = NetFacts.of(given);
    after = NetFacts.of(changed);
    this.permissions = permissions;
    scope = new Scope(changed.parameters());
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .filter(
            fact ->
                fact.kind() == Kind.ELEMENT && before.containsKey(fact) != after.containsKey(fact))
        .forEach(fact -> cameOrWent.add(fact.name()));
  }

  /** A sentence for each change that is not permitted. */
  static List<String> forbidden(Net given, Net changed, List<Permission> permissions) {
    Changes changes = new Changes(given, changed, permissions);
    Set<Fact> all = new LinkedHashSet<>(changes.before.keySet());
    all.addAll(changes.after.keySet());
    List<String> faults = new ArrayList<>();
    for (Fact fact : all) {
      if (!normal(changes.before, fact).equals(normal(changes.after, fact))) {
        changes.outOfRange(fact).or(() -> changes.fault(fact)).ifPresent(faults::add);
      }
    }
    return faults.stream().distinct().toList();
  }

  private static List<String> normal(Map<Fact, List<String>> facts, Fact fact) {
    return facts.getOrDefault(fact, List.of()).stream()
        .map(
            text ->
                Numerals.parse(text).stream().mapToObj(Numerals::spell).findFirst().orElse(text))
        .toList();
  }

  private Optional<String> fault(Fact fact) {
    if (permissions.contains(Structure.ANYTHING)) {
      return Optional.empty();
    }
    if (fact.owners().stream().anyMatch(cameOrWent::contains)) {
      return Optional.empty();
    }
    if (fact.kind() == Kind.ELEMENT) {
      return faultOfElement(fact);
    }
    if (isPermitted(fact)) {
      return Optional.empty();
    }
    return Optional.of(
        fact.kind() == Kind.ARC
            ? TargetWords.capitalised(TargetWords.arc(fact.name()))
                + " may not be "
                + (!before.containsKey(fact)
                    ? "added."
                    : after.containsKey(fact) ? "changed." : "deleted.")
            : inWords(fact) + " may not be changed.");
  }

  private static String inWords(Fact fact) {
    return TargetWords.capitalised(TargetWords.of(fact.name()));
  }

  private Optional<String> faultOfElement(Fact fact) {
    int was = before.getOrDefault(fact, List.of()).size();
    int is = after.getOrDefault(fact, List.of()).size();
    if (was > 0 && is > 0) {
      return Optional.of("The number of elements called " + fact.name() + " may not be changed.");
    }
    // Drawing an arc may give a place a colour, and a parameter by itself does nothing.
    boolean incidental =
        fact.name().startsWith("parameter")
            || (fact.name().startsWith("colour")
                && was == 0
                && permissions.contains(Structure.ARCS)
                && isEmptyAndUntimed(fact));
    return incidental || permissions.contains(was == 0 ? Structure.ADDITIONS : Structure.REMOVALS)
        ? Optional.empty()
        : Optional.of(
            "The " + fact.name() + " may not be " + (was == 0 ? "added." : "deleted or renamed."));
  }

  private boolean isEmptyAndUntimed(Fact color) {
    return after.keySet().stream()
        .filter(fact -> fact.kind() == Kind.VALUE && fact.owners().contains(color.name()))
        .allMatch(fact -> normal(after, fact).equals(List.of("0")));
  }

  private boolean isPermitted(Fact fact) {
    if (fact.kind() == Kind.ARC && permissions.contains(Structure.ARCS)) {
      return true;
    }
    String name = fact.name();
    String owner = name.substring(0, name.lastIndexOf(':') + 1);
    String attribute = name.substring(owner.length());
    boolean inBoth = before.containsKey(fact) && after.containsKey(fact);
    if (isNamed(name)) {
      return fact.kind() != Kind.ARC || inBoth;
    }
    return switch (attribute) {
      // Two spellings of one number.
      case "mean-firing-delay" -> isNamed(owner + "lambda") || isNamed(owner + "distribution");
      case "lambda" -> isNamed(owner + "mean-firing-delay") || isNamed(owner + "distribution");
      case "quantum" -> !inBoth && isNamed(owner + "strategy");
      case "initial-population",
          "maximum-capacity",
          "priority",
          "firing-weight",
          "role",
          "loss",
          "flow-name" ->
          false;
      default -> isNamed(owner + "distribution");
    };
  }

  private boolean isNamed(String target) {
    return permissions.stream()
        .anyMatch(each -> each instanceof Values values && values.covers(target));
  }

  private Optional<String> outOfRange(Fact fact) {
    for (Permission permission : permissions) {
      if (permission instanceof Values values
          && values.hasRange()
          && fact.kind() != Kind.ELEMENT
          && values.covers(fact.name())) {
        for (String text : after.getOrDefault(fact, List.of())) {
          double value = valueOf(text);
          if (!(value >= values.from() && value <= values.to())) {
            return Optional.of(
                "%s is %s, but must be from %s to %s."
                    .formatted(
                        inWords(fact),
                        text,
                        Numerals.spell(values.from()),
                        Numerals.spell(values.to())));
          }
        }
      }
    }
    return Optional.empty();
  }

  private double valueOf(String text) {
    try {
      return scope.valueOf(new Quantity(text));
    } catch (QuantityException noNumber) {
      return Double.NaN;
    }
  }
}
