package org.quipu.io.greatspn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.io.imports.ImportReport;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Parameter;
import org.quipu.net.Quantity;

/**
 * Makes parameters of a net's constants and templates.
 *
 * @param used the words in the net's expressions
 */
record PnproParameters(ImportReport report, Tag project, String netName, Set<String> used) {
  private static final List<String> EXPRESSIONS =
      List.of(
          "marking",
          "delay",
          "weight",
          "priority",
          "nservers",
          "guard",
          "value",
          "mult",
          "multiplicity");

  static PnproParameters in(ImportReport report, Tag project, Tag page) {
    Set<String> words =
        page.children().stream()
            .flatMap(list -> list.children().stream())
            .flatMap(node -> EXPRESSIONS.stream().map(node::attribute))
            .flatMap(text -> Stream.of(text.split("[^\\p{L}\\p{N}_]+")))
            .collect(Collectors.toSet());
    return new PnproParameters(report, project, page.attribute("name"), words);
  }

  List<Parameter> of(Tag nodes) {
    List<Parameter> parameters = new ArrayList<>();
    for (Tag constant : nodes.all("constant")) {
      String name = constant.attribute("name");
      String text = constant.attribute("value");
      boolean whole = constant.attribute("consttype").equals("INTEGER");
      Optional<Quantity> value = Expression.of(text, whole).filter(one -> !one.dependsOnMarking());
      if (value.isEmpty()) {
        report.warn(
            "",
            "The constant \"%s\" is \"%s\", which Quipu cannot work out. It has no value."
                .formatted(name, text));
      }
      parameters.add(new Parameter(name, value.orElse(null), ""));
      constant.skip("domain");
    }
    for (Tag template : nodes.all("template")) {
      String type = template.attribute("type");
      if (type.equals("INTEGER") || type.equals("REAL")) {
        parameters.add(
            template(
                template.attribute("name"),
                template.attribute("last-binding"),
                type.equals("INTEGER")));
      } else {
        template.skip(); // It belongs to the formulas of model checking.
      }
    }
    return parameters;
  }

  private Parameter template(String name, String lastBinding, boolean whole) {
    String assigned = assignment(name);
    boolean matters = !assigned.isEmpty() && used.contains(name);
    if (matters && lastBinding.isEmpty()) {
      report.warn(
          "", "The template \"%s\" is %s, from the project's measures.".formatted(name, assigned));
    } else if (matters && !Numerals.parse(assigned).equals(Numerals.parse(lastBinding))) {
      report.warn(
          "",
          "The template \"%s\" is %s, as it was last bound. The project's measures use %s."
              .formatted(name, lastBinding, assigned));
    }
    return new Parameter(
        name,
        Expression.of(lastBinding.isEmpty() ? assigned : lastBinding, whole).orElse(null),
        "");
  }

  /**
   * The first value that a page of measures gives to a template of this net; empty if none does.
   */
  private String assignment(String name) {
    return project.all("measures").stream()
        .filter(measures -> measures.attribute("gspn-name").equals(netName))
        .flatMap(measures -> measures.all("assignments").stream())
        .flatMap(list -> list.all("assignment").stream())
        .filter(assignment -> assignment.attribute("varname").equals(name))
        .map(
            assignment ->
                assignment.attribute(
                    assignment.attribute("bind-model").contains("RANGE")
                        ? "range-from"
                        : "single-val"))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}
