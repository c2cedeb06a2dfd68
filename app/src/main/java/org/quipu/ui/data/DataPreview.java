package org.quipu.ui.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.fit.FitText;
import org.quipu.fitting.Sample;
import org.quipu.io.FileException;
import org.quipu.io.data.DataException;
import org.quipu.io.data.DataFile;
import org.quipu.net.DataSelection;
import org.quipu.net.DataSeries;

/**
 * What came of reading a source. It is made off the JavaFX thread.
 *
 * @param columns those to choose from
 * @param chosen the one that was taken, if any
 * @param series null if the data cannot be read, and so is the sample
 * @param problems the reason for that, or else doubts
 */
record DataPreview(
    List<Option> columns,
    @Nullable Option chosen,
    @Nullable DataSeries series,
    @Nullable Sample sample,
    boolean gaps,
    String note,
    List<String> problems) {
  /** An entry of the list of columns, with the name that selects it. */
  record Option(String name, String title, boolean timestamps) {}

  static DataPreview of(DataSource source, DataSelection selection) {
    List<Option> options = new ArrayList<>();
    try {
      DataFile file = new DataFile(source.text().get());
      file.columns()
          .forEach(
              column ->
                  options.add(
                      new Option(
                          file.nameOf(column),
                          column.number()
                              + ": "
                              + (column.heading().isEmpty()
                                  ? column.example() + ", …"
                                  : column.heading()),
                          column.holdsTimestamps())));
      if (file.mayBeList()) {
        options.add(new Option(DataSelection.ALL, "All numbers", false));
      }
      DataFile.Reading reading = file.read(selection);
      String name = reading.column() == null ? DataSelection.ALL : file.nameOf(reading.column());
      return new DataPreview(
          options,
          options.stream().filter(option -> option.name().equals(name)).findFirst().orElse(null),
          source.series(reading),
          new Sample(reading.values()),
          reading.selection().gaps(),
          reading.choice().isEmpty() ? "" : FitText.sentence(reading.choice()),
          reading.doubts().stream().map(FitText::sentence).toList());
    } catch (DataException unreadable) {
      return failed(
          options, selection, FitText.sentence(unreadable.explained("Choose the column above")));
    } catch (FileException | IllegalArgumentException unusable) {
      return failed(options, selection, String.valueOf(unusable.getMessage()));
    }
  }

  private static DataPreview failed(List<Option> options, DataSelection selection, String why) {
    Option asked =
        options.stream()
            .filter(one -> one.name().equals(selection.column()))
            .findFirst()
            .orElse(null);
    return new DataPreview(options, asked, null, null, selection.gaps(), "", List.of(why));
  }

  /** Whether there is nothing to choose or to tell. */
  boolean isPlain() {
    return series != null && note.isEmpty() && problems.isEmpty();
  }
}
