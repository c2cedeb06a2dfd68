package org.quipu.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.captions.Shorthand;
import org.quipu.editing.Distributions;
import org.quipu.fit.FitText;
import org.quipu.io.results.Figures;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.sampling.LawMoments;
import org.quipu.ui.background.BackgroundTask;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.shell.Workbench;

/**
 * The fields of a distribution that have to do with measured data.
 *
 * @param all the different distributions that the fields stand for
 * @param target applies a change to each of them
 */
public record DataFields(
    Workbench workbench,
    Document document,
    List<Distribution> all,
    BiFunction<Net, UnaryOperator<Distribution>, Net> target) {

  /** The button that fits a distribution, to the times that it replays if there are any. */
  public Field fit() {
    return new Field.Action(
        "Measured",
        "Fit to Data…",
        MaterialDesignC.CHART_BELL_CURVE,
        () -> {
          DataSeries data = isReplayed() ? all.get(0).series().get("values") : null;
          new FitPrompt(workbench, document)
              .show(
                  data == null ? null : DataSource.of(data, document),
                  fitted -> edit("Fit Distribution", old -> fitted));
        });
  }

  /** The file of a series, its column, and for replayed times their count and variability. */
  public List<Field> series(String name) {
    String shown = Fields.common(all, one -> title(one.series().get(name))).orElse("several");
    Consumer<DataSeries> use = data -> edit("Change Data File", old -> old.withSeries(name, data));
    List<Field> rows = new ArrayList<>();
    rows.add(
        new Field.Action(
            FitText.sentence(name).replace(".", ""),
            shown.isEmpty() ? "Choose File…" : shown,
            MaterialDesignF.FILE_OUTLINE,
            () -> choose(name, use)));
    DataSeries data = all.size() == 1 ? all.get(0).series().get(name) : null;
    if (data == null) {
      return rows;
    }
    rows.add(
        new Field.Action(
            all.get(0).family().series().size() == 1 ? "Column" : "Column of " + name,
            title(data.selection()),
            MaterialDesignT.TABLE_COLUMN,
            () -> DataPrompt.show(workbench, document, DataSource.of(data, document), use)));
    if (isReplayed()) {
      Distributions.law(all.get(0), document.net())
          .ifPresent(
              law -> {
                rows.add(new Field.Info("Count", Shorthand.count(data.values().size(), "value")));
                rows.add(new Field.Info("Variation", Figures.of(LawMoments.variation(law), 3)));
              });
    }
    return rows;
  }

  private boolean isReplayed() {
    return all.size() == 1 && all.get(0).family().series().equals(List.of("values"));
  }

  /** A plain list is taken at once, and anything else is shown first. */
  private void choose(String name, Consumer<DataSeries> use) {
    workbench.filePicker().toOpen("Choose the " + name).stream()
        .findFirst()
        .map(file -> DataSource.of(file, document))
        .ifPresent(
            source ->
                BackgroundTask.of(task -> DataPreview.of(source, source.selection()))
                    .onSuccess(
                        preview -> {
                          if (preview.series() != null && preview.isPlain()) {
                            use.accept(preview.series());
                          } else {
                            DataPrompt.show(workbench, document, source, use);
                          }
                        })
                    .start(workbench.background()));
  }

  private void edit(String label, UnaryOperator<Distribution> change) {
    document.edit(label, net -> target.apply(net, change));
  }

  private static String title(DataSelection selection) {
    String column = selection.column().isEmpty() ? "Preview…" : selection.column();
    return selection.gaps()
        ? ("Gaps " + selection.column()).strip().replaceFirst(" ", " of ")
        : column;
  }

  private static String title(@Nullable DataSeries data) {
    if (data == null) {
      return "";
    }
    return data.path().isEmpty() && !data.values().isEmpty()
        ? Shorthand.count(data.values().size(), "number")
        : data.path().replaceAll(".*[/\\\\]", "");
  }
}
