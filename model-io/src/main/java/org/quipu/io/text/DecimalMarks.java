package org.quipu.io.text;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a file's other numbers say about {@code 1,200} and {@code 1.200}, whose mark could be
 * decimal or separate thousands. Where they say nothing, a point is decimal and a comma has no
 * meaning.
 */
public final class DecimalMarks {
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT_GROUPS = groupedBy('.', ',');
  private static final Pattern COMMA_GROUPS = groupedBy(',', '.');

  private boolean decimalCommas;
  private boolean decimalPoints;
  private boolean pointGroups;
  private boolean commaGroups;
  private boolean hundreds;

  public DecimalMarks(Stream<String> cells) {
    cells.map(Numerals::trim).forEach(this::learnFrom);
  }

  private static Pattern groupedBy(char group, char decimal) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}[%c]\\d{3}(?=.)([%c]\\d{3})*+([%c]\\d++)?"
            .formatted(group, group, decimal));
  }

  /** Takes in one more of the file's cells, which is trimmed. */
  public void learnFrom(String cell) {
    if (couldBeThousands(cell)) {
      return;
    }
    if (POINT_GROUPS.matcher(cell).matches()) {
      pointGroups = true;
      decimalCommas = true;
    } else if (COMMA_GROUPS.matcher(cell).matches()) {
      commaGroups = true;
      decimalPoints = true;
    } else if (Numerals.parse(cell).isPresent()) {
      boolean comma = cell.indexOf(',') >= 0;
      boolean point = cell.indexOf('.') >= 0;
      decimalCommas |= comma;
      decimalPoints |= point;
      hundreds |= !comma && !point && cell.length() == 3 && Character.isDigit(cell.charAt(0));
    }
  }

  /** Whether the number has one mark, with three digits after it and up to three before. */
  public static boolean couldBeThousands(String cell) {
    String bare = Numerals.trim(cell);
    int mark = bare.length() - 4;
    return mark > 0 && ".,".indexOf(bare.charAt(mark)) >= 0 && THOUSANDS.matcher(bare).matches();
  }

  /** As {@link Numerals#plain}. A comma that the file does not explain stays, and is no number. */
  public String plain(String cell) {
    if (!couldBeThousands(cell)) {
      return Numerals.plain(cell);
    }
    String bare = Numerals.trim(cell);
    if (bare.indexOf('.') >= 0) {
      return pointGroups && !decimalPoints ? bare.replace(".", "") : bare;
    }
    if (decimalCommas == commaGroups) {
      return bare;
    }
    return bare.replace(",", decimalCommas ? "." : "");
  }

  /** Whether {@link #plain} takes a point as decimal although the file has decimal commas. */
  public boolean contradicts(String cell) {
    return decimalCommas && keepsPoint(cell);
  }

  /**
   * As {@link #contradicts}, for numbers of one kind. Among those, 1.000 is in doubt too, and so is
   * 1.200 next to 950, unless another has a point that must be decimal.
   */
  public boolean doubts(String cell) {
    return keepsPoint(cell)
        && (decimalCommas
            || (!decimalPoints && (hundreds || Numerals.trim(cell).endsWith(".000"))));
  }

  public boolean hasDecimalPoints() {
    return decimalPoints;
  }

  /** Whether {@link #plain} takes as decimal a point that could separate thousands. */
  public boolean keepsPoint(String cell) {
    return couldBeThousands(cell) && cell.indexOf('.') >= 0 && plain(cell).indexOf('.') >= 0;
  }

  /** A clause that says how a point was read, to follow the name of a field. */
  public static String reading(String cell) {
    String bare = Numerals.trim(cell);
    return "is \"%s\", which is read as %s. If %s was meant, write that."
        .formatted(bare, Numerals.spell(Double.parseDouble(bare)), bare.replace(".", ""));
  }
}
