package org.quipu.ui.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.quipu.captions.Caption;
import org.quipu.editing.ModelNumber;
import org.quipu.editing.NumberRule;
import org.quipu.net.Net;
import org.quipu.net.Quantity;
import org.quipu.ui.document.Document;

/** Describes fields whose changes are edits of a document. Given several values, they set all. */
public record Fields(Document document) {
  private static final String SEVERAL = "several";

  public Net net() {
    return document.net();
  }

  /** The one value that all items have, if they agree. */
  public static <T, V> Optional<V> common(List<T> items, Function<T, V> value) {
    List<V> distinct = items.stream().map(value).distinct().limit(2).toList();
    return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
  }

  public Field.Text name(String name, BiFunction<Net, String, Net> rename) {
    return new Field.Text(
        "Name",
        name,
        "",
        Field.Content.LINE,
        text -> document.edit("Rename", net -> rename.apply(net, text)));
  }

  public Field.Text line(String label, String value, BiFunction<Net, String, Net> set) {
    return new Field.Text(label, value, "", Field.Content.LINE, edit(label, set));
  }

  public Field.Text lines(String label, String value, BiFunction<Net, String, Net> set) {
    return new Field.Text(label, value, "", Field.Content.LINES, edit(label, set));
  }

  public <T> Field.Text number(
      String label,
      List<T> items,
      Function<T, Quantity> value,
      NumberRule rule,
      BiFunction<Net, Quantity, Net> set) {
    return numeric(
        label,
        items,
        item -> value.apply(item).text(),
        (net, text) -> set.apply(net, rule.read(text, net)));
  }

  /** A probability may be typed as the drawing shows it, in per cent. */
  public Field.Text number(ModelNumber number) {
    if (number.topic() == Caption.Topic.CAPACITY) {
      return optionalNumber(
              number.label(),
              number.value().equals(Quantity.ZERO) ? null : number.value(),
              number.rule(),
              (net, limit) -> number.set().apply(net, limit == null ? Quantity.ZERO : limit))
          .prompting("no limit");
    }
    return numeric(
        number.label(),
        List.of(number),
        one -> one.value().text(),
        (net, text) -> {
          String bare = text.strip();
          Quantity value =
              number.rule() == NumberRule.FRACTION && bare.endsWith("%")
                  ? number
                      .rule()
                      .read(
                          NumberRule.brief(
                              NumberRule.POSITIVE.value(bare.substring(0, bare.length() - 1), net)
                                  / 100),
                          net)
                  : number.rule().read(text, net);
          return number.set().apply(net, value);
        });
  }

  /** A number that may be left empty, for which the setter gets null. */
  public Field.Text optionalNumber(
      String label,
      @Nullable Quantity value,
      NumberRule rule,
      BiFunction<Net, @Nullable Quantity, Net> set) {
    return numeric(
        label,
        List.of(value == null ? "" : value.text()),
        text -> text,
        (net, text) -> set.apply(net, text.isBlank() ? null : rule.read(text, net)));
  }

  /** A numeric field whose setter reads the text itself. */
  public <T> Field.Text numeric(
      String label, List<T> items, Function<T, String> text, BiFunction<Net, String, Net> set) {
    Optional<String> common = common(items, text);
    return new Field.Text(
        label,
        common.orElse(""),
        common.isEmpty() && !items.isEmpty() ? SEVERAL : "",
        Field.Content.NUMBER,
        edit(label, set));
  }

  public <V> Field.Choice choice(
      String label,
      Optional<V> chosen,
      List<V> values,
      Function<V, String> title,
      BiFunction<Net, V, Net> set) {
    Consumer<V> edit = edit(label, set);
    return new Field.Choice(
        label,
        SEVERAL,
        values.stream()
            .map(
                value ->
                    new Field.Option(
                        title.apply(value),
                        chosen.equals(Optional.of(value)),
                        () -> edit.accept(value)))
            .toList());
  }

  public Field.Swatch swatch(String label, String rgb, BiFunction<Net, String, Net> set) {
    return new Field.Swatch(label, rgb, edit(label, set));
  }

  /** A button that shows only its icon. */
  public Field.Action button(String purpose, Ikon icon, UnaryOperator<Net> change) {
    return new Field.Action(purpose, "", icon, () -> document.edit(purpose, change));
  }

  public Field.Action delete(String purpose, UnaryOperator<Net> change) {
    return button(purpose, MaterialDesignT.TRASH_CAN_OUTLINE, change);
  }

  private <V> Consumer<V> edit(String label, BiFunction<Net, V, Net> set) {
    return value -> document.edit("Change " + label, net -> set.apply(net, value));
  }
}
