package org.quipu.editing;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.Position;

/** Makes a row of stations from a list of names. */
public final class Stations {
  private static final int MOST = 200;
  private static final int LONGEST_NAME = 60;

  private Stations() {}

  /** Whether a text looks like a row or column of names from a spreadsheet. */
  public static boolean isList(String text) {
    List<String> cells =
        SheetText.of(text).stream().flatMap(List::stream).filter(cell -> !cell.isEmpty()).toList();
    return cells.size() > 1
        && cells.size() <= 2 * MOST
        && !SheetText.isNumber(cells.get(0))
        && cells.stream().allMatch(cell -> cell.length() <= LONGEST_NAME && !cell.startsWith("<"));
  }

  /**
   * Adds stations, each leading to the next, and joins them to the selection. A number after a name
   * is that station's mean service time.
   */
  public static Addition addRow(
      Net net, String pageId, Set<String> selection, Position at, String text) {
    List<List<String>> rows = SheetText.of(text);
    if (rows.size() == 1 && rows.get(0).size() == 1) {
      rows = List.of(Stream.of(text.split(";|,(?!\\d)", -1)).map(String::strip).toList());
    } else if (rows.size() == 2
        && rows.get(0).size() == rows.get(1).size()
        && rows.get(1).stream().allMatch(SheetText::isNumber)) {
      List<List<String>> across = rows;
      rows =
          IntStream.range(0, across.get(0).size())
              .mapToObj(i -> List.of(across.get(0).get(i), across.get(1).get(i)))
              .toList();
    }
    List<String> cells =
        rows.stream().flatMap(List::stream).filter(cell -> !cell.isEmpty()).toList();
    long count = cells.stream().filter(cell -> !SheetText.isNumber(cell)).count();
    if (count == 0 || count > MOST) {
      throw new EditException("Give from 1 to " + MOST + " names, with commas between them.");
    }
    Rewiring edit = new Rewiring(net, pageId);
    String last = Ends.anchor(net, pageId, selection).orElse(null);
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (!SheetText.isNumber(cell)) {
        String name = Names.checked(cell, Stream.empty());
        last =
            last == null
                ? edit.add(NodeKind.QUEUEING_PLACE, name, at)
                : Insertion.insert(edit, last, NodeKind.QUEUEING_PLACE, name);
      } else if (last == null || i == 0 || SheetText.isNumber(cells.get(i - 1))) {
        throw new EditException(
            "The number %s follows no name. Give each station at most one mean service time."
                .formatted(cell));
      } else {
        setMean(edit, last, cell);
      }
    }
    Addition row = edit.finish();
    return new Addition(
        row.net(), Lists.where(row.ids(), id -> Pages.place(row.net(), id).isPresent()));
  }

  private static void setMean(Rewiring edit, String placeId, String text) {
    try {
      Distribution time =
          Distributions.withMean(
              Distributions.DEFAULT, NumberRule.POSITIVE.read(text, edit.net()), edit.net());
      edit.changeEntries(placeId, entry -> entry.withService(time));
    } catch (EditException refused) {
      throw new EditException(
          "Station \"%s\", mean %s: %s"
              .formatted(edit.place(placeId).name(), text, refused.getMessage()));
    }
  }
}
