package org.quipu.ui.fields;

import java.util.List;
import java.util.function.Supplier;

/**
 * A titled group of fields in a form.
 *
 * @param key what stays the same while the section is about the same thing
 * @param rgb the colour of a dot before the title, or empty
 * @param open whether it shows its fields before the user has folded or unfolded it
 */
public record Section(
    String key,
    String title,
    String rgb,
    boolean open,
    List<Field.Action> actions,
    Supplier<List<Field>> fields) {
  public static Section of(String title, List<Field> fields) {
    return new Section(title, title, "", true, List.of(), () -> fields);
  }
}
