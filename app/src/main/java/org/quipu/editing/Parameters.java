package org.quipu.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;

/** Edits named parameters, and the numeric fields that mention them. */
public final class Parameters {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";

  /** Numbers are matched too, so that the e of 1e3 is not taken for a name. */
  private static final Pattern WORD =
      Pattern.compile(
          "[\\d.]++(?:[eE][+-]?\\d++)?|#\\((?:[^()]|\\([^()]*+\\))*+\\)(?!#)|#([^#]++)#|((?>"
              + NAME
              + "))(?!\\s*\\()|"
              + NAME);

  private Parameters() {}

  public static Net add(Net net) {
    String name = Names.unique("p1", net.parameters().stream().map(Parameter::name));
    return net.withParameters(Lists.plus(net.parameters(), new Parameter(name, Quantity.ONE, "")));
  }

  public static Net update(Net net, String name, UnaryOperator<Parameter> change) {
    return net.withParameters(
        Lists.mapWhere(net.parameters(), parameter -> parameter.name().equals(name), change));
  }

  /** How many fields mention each parameter. */
  public static Map<String, Integer> uses(Net net) {
    Map<String, Integer> uses = new TreeMap<>();
    Quantities.update(
        net,
        quantity -> {
          quantity.parameters().forEach(name -> uses.merge(name, 1, Integer::sum));
          return quantity;
        });
    return uses;
  }

  /** Sets the default, or with null leaves it to be given for each run. */
  public static Net setValue(Net net, String name, @Nullable Quantity value) {
    Net changed = update(net, name, parameter -> parameter.withValue(value));
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(value == null ? Set.of() : value.parameters());
    while (!open.isEmpty()) {
      String next = open.pop();
      if (reached.add(next)) {
        find(changed, next)
            .map(Parameter::value)
            .ifPresent(quantity -> open.addAll(quantity.parameters()));
      }
    }
    if (reached.contains(name)) {
      throw new EditException("This would make \"" + name + "\" depend on itself.");
    }
    return changed;
  }

  public static Net rename(Net net, String name, String text) {
    String newName =
        Names.checked(
            text,
            net.parameters().stream().map(Parameter::name).filter(other -> !other.equals(name)));
    if (!newName.matches(NAME) || new Quantity(newName).parameters().isEmpty()) {
      throw new EditException(
          "A parameter's name starts with a letter, followed by letters, digits or _.");
    }
    return substitute(
        update(net, name, parameter -> parameter.withName(newName)), name, newName, newName);
  }

  /** The fields that used the parameter get its value instead. */
  public static Net delete(Net net, String name) {
    Net without =
        net.withParameters(
            Lists.without(net.parameters(), parameter -> parameter.name().equals(name)));
    if (!uses(without).containsKey(name)) {
      return without;
    }
    Quantity value = find(net, name).map(Parameter::value).orElse(null);
    if (value == null) {
      throw new EditException(
          "\"" + name + "\" is in use and has no value to put in its place. Give it one first.");
    }
    return substitute(
        without,
        name,
        value.text(),
        value.literal().orElse(-1) >= 0 ? value.text() : "(" + value.text() + ")");
  }

  /** Adds the parameters of another net that this one mentions but lacks. */
  static Net withMissing(Net net, Net source) {
    Set<String> used = source.parameters().isEmpty() ? Set.of() : uses(net).keySet();
    List<Parameter> missing =
        Lists.where(
            source.parameters(),
            parameter -> used.contains(parameter.name()) && find(net, parameter.name()).isEmpty());
    return missing.isEmpty()
        ? net
        : withMissing(net.withParameters(Lists.concat(net.parameters(), missing)), source);
  }

  public static Optional<Parameter> find(Net net, String name) {
    return net.parameters().stream().filter(parameter -> parameter.name().equals(name)).findFirst();
  }

  private static Net substitute(Net net, String name, String alone, String inArithmetic) {
    return Quantities.update(
        net,
        quantity ->
            new Quantity(
                WORD.matcher(quantity.text())
                    .replaceAll(
                        word -> {
                          boolean named = name.equals(word.group(1)) || name.equals(word.group(2));
                          return Matcher.quoteReplacement(
                              !named
                                  ? word.group()
                                  : word.group().equals(quantity.text()) ? alone : inArithmetic);
                        })));
  }
}
