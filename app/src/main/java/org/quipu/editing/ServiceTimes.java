package org.quipu.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quipu.net.Color;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Quantity;

/**
 * The service times of a net as a table, with a row for each queueing place and a column for each
 * class.
 */
public final class ServiceTimes {
  /** A place's service times or, for a think place, its initial tokens. */
  public record Row(String title, Place place, boolean population) {}

  private final Net net;
  private final boolean rates;
  private final List<Row> rows = new ArrayList<>();
  private final List<Color> classes;

  /** With {@code rates}, the cells hold 1 over the mean. */
  public ServiceTimes(Net net, boolean rates) {
    this.net = net;
    this.rates = rates;
    Usage usage = new Usage(net);
    List<Row> populations = new ArrayList<>();
    for (Level level : Level.of(net)) {
      for (Place place : level.page().places()) {
        if (place.kind() instanceof PlaceKind.Queueing queueing && !queueing.immediate()) {
          String name = level.qualify(place.name());
          rows.add(new Row(name, place, false));
          if (place.colors().stream().anyMatch(entry -> usage.isThinking(entry.id()))) {
            populations.add(new Row("Population of " + name, place, true));
          }
        }
      }
    }
    classes =
        Pages.colors(net)
            .filter(color -> rows.stream().anyMatch(row -> visits(row, color)))
            .toList();
    rows.addAll(populations);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public List<Color> classes() {
    return classes;
  }

  public static boolean visits(Row row, Color color) {
    return row.place().entry(color.id()) != null;
  }

  /**
   * Whether the cell takes a number: its class comes there, and its distribution can be stretched.
   */
  public boolean isEditable(Row row, Color color) {
    return visits(row, color)
        && (row.population() || Distributions.acceptsMean(time(row, color).family()));
  }

  /** Empty where the class does not come, or the mean is unknown. */
  public String text(Row row, Color color) {
    if (!visits(row, color)) {
      return "";
    }
    if (row.population()) {
      return Places.entry(row.place(), color.id()).orElseThrow().initial().text();
    }
    Distribution time = time(row, color);
    Quantity rate = time.family() == Family.EXPONENTIAL ? time.numbers().get("rate") : null;
    Optional<Quantity> symbolic =
        rates
            ? Optional.ofNullable(rate).filter(one -> !one.parameters().isEmpty())
            : Distributions.symbolicMean(time);
    double mean = Distributions.mean(time, net);
    return symbolic.map(Quantity::text).orElseGet(() -> NumberRule.brief(rates ? 1 / mean : mean));
  }

  private static Distribution time(Row row, Color color) {
    return Objects.requireNonNullElse(
        Places.entry(row.place(), color.id()).orElseThrow().service(), Distributions.DEFAULT);
  }

  /** Sets one cell in this net or a later version of it. A distribution keeps its shape. */
  public Net set(Net target, Row row, Color color, String text) {
    if (!isEditable(row, color)) {
      throw new EditException(
          visits(row, color)
              ? "This distribution has no mean that could be set. Change it under Properties."
              : "This class does not come here. Add the colour to the place first.");
    }
    return Places.updateEntries(
        target,
        Set.of(row.place().id()),
        color.id(),
        entry ->
            row.population()
                ? entry.withInitial(NumberRule.COUNT.read(text, target))
                : entry.withService(
                    stretched(
                        Objects.requireNonNullElse(entry.service(), Distributions.DEFAULT),
                        text,
                        target)));
  }

  private Distribution stretched(Distribution time, String text, Net target) {
    if (!rates) {
      return Distributions.withMean(time, NumberRule.NOT_NEGATIVE.read(text, target), target);
    }
    Quantity rate = NumberRule.POSITIVE.read(text, target);
    if (time.family() == Family.EXPONENTIAL) {
      return time.withNumber("rate", rate);
    }
    return Distributions.withMean(
        time,
        rate.literal().isPresent()
            ? Quantity.of(1 / rate.literal().getAsDouble())
            : new Quantity("1/(" + rate + ")"),
        target);
  }

  /** The whole table with its headings, as a spreadsheet takes it. */
  public String toText() {
    StringBuilder text = new StringBuilder("Place");
    classes.forEach(color -> text.append('\t').append(SheetText.asText(color.name())));
    for (Row row : rows) {
      text.append('\n').append(SheetText.asText(row.title()));
      classes.forEach(color -> text.append('\t').append(SheetText.asText(text(row, color))));
    }
    return text.append('\n').toString();
  }

  /**
   * Fills in a block from a spreadsheet, or refuses all of it. Headings that name places or classes
   * say where the numbers go; without them the block starts at the given cell.
   */
  public Net paste(String text, int firstRow, int firstColumn) {
    List<List<String>> block = SheetText.of(text);
    List<String> rowNames = rows.stream().map(Row::title).toList();
    List<String> classNames = classes.stream().map(Color::name).toList();
    boolean namesRows = block.stream().anyMatch(line -> isHeading(line.get(0), rowNames));
    boolean namesClasses =
        !block.isEmpty() && block.get(0).stream().anyMatch(cell -> isHeading(cell, classNames));
    int top = namesClasses ? 1 : 0;
    int left = namesRows ? 1 : 0;
    Net changed = net;
    for (int i = top; i < block.size(); i++) {
      List<String> line = block.get(i);
      for (int j = left; j < line.size(); j++) {
        if (line.get(j).matches("[-–]?")) {
          continue;
        }
        int row = namesRows ? find("place", line.get(0), rowNames) : firstRow + i - top;
        String heading = j < block.get(0).size() ? block.get(0).get(j) : "";
        int column =
            namesClasses
                ? find("class", heading, classNames)
                : (namesRows ? 0 : firstColumn) + j - left;
        changed = pasteCell(changed, row, column, SheetText.fromText(line.get(j)));
      }
    }
    return changed;
  }

  private Net pasteCell(Net target, int rowIndex, int column, String cell) {
    if (rowIndex >= rows.size() || column >= classes.size()) {
      throw new EditException(
          "The block reaches beyond the table of %d by %d cells. Paste it further up or left, or copy it with the names of its places and classes."
              .formatted(rows.size(), classes.size()));
    }
    Row row = rows.get(rowIndex);
    Color color = classes.get(column);
    if (cell.equals(text(row, color)) || (!visits(row, color) && cell.matches("0([.,]0*)?"))) {
      return target;
    }
    try {
      return set(target, row, color, cell);
    } catch (EditException refused) {
      throw new EditException(
          "\"%s\", class \"%s\", value %s: %s Nothing was pasted."
              .formatted(row.title(), color.name(), cell, refused.getMessage()));
    }
  }

  private static boolean isHeading(String cell, List<String> names) {
    return !SheetText.isNumber(cell)
        && names.stream().anyMatch(SheetText.fromText(cell)::equalsIgnoreCase);
  }

  private static int find(String kind, String cell, List<String> names) {
    String name = SheetText.fromText(cell);
    return IntStream.concat(
            IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name)),
            IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new EditException(
                    "The table has no %s \"%s\". Nothing was pasted.".formatted(kind, name)));
  }
}
