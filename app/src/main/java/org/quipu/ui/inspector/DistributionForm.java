package org.quipu.ui.inspector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.quipu.editing.Distributions;
import org.quipu.editing.EditException;
import org.quipu.editing.Lists;
import org.quipu.editing.ModelNumbers;
import org.quipu.editing.NumberRule;
import org.quipu.io.qpe.DataFiles;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.shell.Shorthand;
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
    if (family.isEmpty()) {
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
    family.get().series().forEach(name -> rows.add(file(name, all, target)));
    if (fixed && all.size() == 1) {
      rows.add(new Field.Plot("Density", Distributions.law(all.get(0), fields.net())));
    }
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

  private Field file(String series, List<Distribution> all, Target target) {
    String shown = Fields.common(all, one -> title(one.series().get(series))).orElse("several");
    return new Field.Action(
        Titles.capitalised(series),
        shown.isEmpty() ? "Choose File…" : shown,
        MaterialDesignF.FILE_OUTLINE,
        () -> choose(series, target));
  }

  private void choose(String series, Target target) {
    List<Path> chosen = workbench.filePicker().toOpen("Choose the " + series);
    if (!chosen.isEmpty()) {
      DataSeries data = load(chosen.get(0));
      UnaryOperator<Distribution> change = old -> old.withSeries(series, data);
      fields.document().edit("Change Data File", net -> target.change(net, change));
    }
  }

  private static String title(@Nullable DataSeries data) {
    if (data == null) {
      return "";
    }
    return data.path().isEmpty() && !data.values().isEmpty()
        ? Shorthand.count(data.values().size(), "number")
        : data.path().replaceAll(".*[/\\\\]", "");
  }

  /** The path is relative to the model where it can be, so that the two can move together. */
  private DataSeries load(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder =
        fields
            .document()
            .file()
            .map(Path::getParent)
            .filter(own -> Objects.equals(own.getRoot(), absolute.getRoot()))
            .orElse(null);
    DataFiles files = new DataFiles(folder == null ? absolute.getParent() : folder);
    String path =
        (folder == null ? absolute : folder.relativize(absolute)).toString().replace('\\', '/');
    DataSeries data = files.load(path);
    if (data.failure() != null) {
      throw new EditException(Titles.capitalised(data.failure()) + ".");
    }
    return data;
  }
}
