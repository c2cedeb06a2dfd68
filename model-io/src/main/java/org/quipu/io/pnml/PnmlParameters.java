package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quipu.io.imports.Tag;
import org.quipu.io.pnml.Nodes.Item;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;
import org.quipu.net.QuantityException;
import org.quipu.net.Scope;

/** PIPE's definitions and TAPAAL's constants, and PIPE's arithmetic over the marking. */
final class PnmlParameters {
  private static final Pattern CAPACITY = Pattern.compile("\\bcap\\(([^()]*)\\)");

  private final ImportContext source;
  private final Nodes nodes;
  private final Map<String, Quantity> defined = new LinkedHashMap<>();

  PnmlParameters(ImportContext source, Nodes nodes, Tag root, Tag net) {
    this.source = source;
    this.nodes = nodes;
    for (Tag definition : net.all("definition")) {
      String name = definition.attribute(definition.attribute("id").isEmpty() ? "name" : "id");
      defined.put(name, formula(definition, "parameter", definition.attribute("expression")));
      definition.skip();
    }
    for (Tag constant : root.all("constant")) {
      defined.put(
          constant.attribute("name"), formula(constant, "constant", constant.attribute("value")));
      constant.skip();
    }
  }

  /** Arithmetic, with the ids of places replaced by their names, and capacities by their values. */
  Quantity formula(Tag tag, String field, String text) {
    String plain =
        CAPACITY
            .matcher(text)
            .replaceAll(
                found -> {
                  Item place = nodes.find(found.group(1).strip());
                  return Matcher.quoteReplacement(
                      place == null
                          ? found.group()
                          : "(0" + place.tag().label("capacity").replaceFirst("^[^,]*,", "") + ")");
                });
    return source
        .quantity(tag, field, plain, Quantity.ONE)
        .withCounts(
            inside -> {
              int comma = inside.indexOf(',');
              Item place = nodes.find(comma < 0 ? inside : inside.substring(0, comma).strip());
              return "#("
                  + (place == null
                      ? inside
                      : place.name() + (comma < 0 ? "" : inside.substring(comma)))
                  + ")";
            });
  }

  /** A definition by its name, or its text if it depends on the marking, as no parameter can. */
  Optional<Quantity> use(String name) {
    return Optional.ofNullable(defined.get(name))
        .map(
            value ->
                value.dependsOnMarking()
                    ? value
                    : new Quantity(name.matches("[A-Za-z_]\\w*") ? name : "#" + name + "#"));
  }

  /** Those that can be parameters. One that is no number does no harm unless a field needs it. */
  List<Parameter> all() {
    List<Parameter> parameters = new ArrayList<>();
    defined.forEach((name, value) -> parameters.add(new Parameter(name, value, "")));
    Scope scope = new Scope(parameters);
    List<Parameter> kept = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Quantity value = Objects.requireNonNull(parameter.value());
      try {
        scope.valueOf(value);
        kept.add(parameter);
      } catch (QuantityException noNumber) {
        source.report.warn(
            "",
            "The definition \"%s\" is \"%s\", which is not a fixed number, so it is no parameter."
                .formatted(parameter.name(), value));
      }
    }
    return kept;
  }
}
