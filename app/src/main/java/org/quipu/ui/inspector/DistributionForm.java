package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.editing.Distributions;
import org.quipu.editing.Lists;
import org.quipu.editing.ModelNumbers;
import org.quipu.editing.NumberRule;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.ui.data.DataFields;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.shell.Workbench;

/** The fields of a distribution: its family, numbers, data files, mean and density. */
record DistributionForm(Fields fields, Workbench workbench) {
  /** Applies a change to each of the distributions that the fields stand for. */
  interface Target {
    Net update(Net net, Function<@Nullable Distribution, Distribution> change);

    /** One that is missing starts as the default. */
    default Net change(Net net, UnaryOperator<Distribution> change) {
      return update(net, old -> change.apply(old == null ? Distributions.DEFAULT : old));
    }
  }

  private static final int MOST_STAGES = 20;

  <T> List<Field> fields(
      String label, List<T> owners, Function<T, @Nullable Distribution> get, Target target) {
    List<Distribution> given = owners.stream().map(get).filter(Objects::nonNull).toList();
    List<Distribution> all = given.stream().distinct().toList();
    Optional<Family> family =
        given.size() < owners.size() ? Optional.empty() : Fields.common(all, Distribution::family);
    List<Family> offered =
        Lists.where(
            List.of(Family.values()),
            one -> (one != Family.MARS && one != Family.WEKA) || family.equals(Optional.of(one)));
    List<Field> rows = new ArrayList<>();
    Field.Choice choice =
        fields.choice(
            label,
            family,
            offered,
            Family::title,
            (net, chosen) -> target.change(net, old -> Distributions.withFamily(old, chosen, net)));
    rows.add(all.isEmpty() ? new Field.Choice(label, "Choose…", choice.options()) : choice);
    DataFields data = new DataFields(workbench, fields.document(), all, target::change);
    if (family.isEmpty()) {
      rows.add(data.fit());
      return rows;
    }
    // A rate that follows the marking has neither one mean nor one density.
    boolean fixed =
        all.stream()
            .flatMap(one -> one.numbers().values().stream())
            .noneMatch(Quantity::dependsOnMarking);
    if (fixed
        && family.get() != Family.DETERMINISTIC
        && family.get() != Family.NORMAL
        && !all.get(0).numberNames().contains("mean")) {
      rows.add(mean(all, target));
    }
    if (family.get() == Family.HYPEREXPONENTIAL || family.get() == Family.COXIAN) {
      rows.add(stages(all, target));
    }
    for (String name : Fields.common(all, Distribution::numberNames).orElse(List.of())) {
      rows.add(
          fields.number(
              Titles.capitalised(name).replaceAll("(\\d+)$", " $1"),
              all,
              one -> one.numbers().getOrDefault(name, new Quantity("")),
              ModelNumbers.ruleOf(name),
              (net, number) -> target.change(net, old -> old.withNumber(name, number))));
    }
    family.get().series().forEach(name -> rows.addAll(data.series(name)));
    if (fixed && all.size() == 1) {
      rows.add(new Field.Plot("Density", Distributions.law(all.get(0), fields.net())));
    }
    rows.add(data.fit());
    return rows;
  }

  private Field mean(List<Distribution> all, Target target) {
    Function<Distribution, String> text =
        one ->
            Distributions.symbolicMean(one)
                .map(Quantity::text)
                .orElseGet(() -> NumberRule.brief(Distributions.mean(one, fields.net())));
    if (!Distributions.acceptsMean(all.get(0).family())) {
      return new Field.Info("Mean", Fields.common(all, text).orElse("several"));
    }
    return fields.numeric(
        "Mean",
        all,
        text,
        (net, typed) -> {
          Quantity mean = NumberRule.POSITIVE.read(typed, net);
          return target.change(net, old -> Distributions.withMean(old, mean, net));
        });
  }

  private Field stages(List<Distribution> all, Target target) {
    return fields.choice(
        "Stages",
        Fields.common(all, one -> (one.numberNames().size() + 1) / 2),
        IntStream.rangeClosed(1, MOST_STAGES).boxed().toList(),
        String::valueOf,
        (net, stages) -> target.change(net, old -> Distributions.withStages(old, stages)));
  }
}
