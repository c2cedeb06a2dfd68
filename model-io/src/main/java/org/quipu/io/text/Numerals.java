package org.quipu.io.text;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.quipu.net.Quantity;

/** Numbers as people write them: with a decimal comma, digit groups or a typographic minus. */
public final class Numerals {
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*+,\\d++([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,. '\u2019])\\d{3}(\\1\\d{3})*+([.,]\\d++)?");

  private Numerals() {}

  /** Without white space at its ends, and with no-break spaces made plain. */
  public static String trim(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
  }

  /** Whether the comma could equally be a decimal mark or separate thousands, as in 1,500. */
  public static boolean isAmbiguous(String text) {
    return text.indexOf(',') >= 0 && AMBIGUOUS.matcher(trim(text)).matches();
  }

  /** Whether the text can only be a number with a decimal comma. */
  private static boolean hasDecimalComma(String text) {
    return text.indexOf(',') >= 0
        && DECIMAL_COMMA.matcher(trim(text)).matches()
        && !isAmbiguous(text);
  }

  /** A clause that says what is ambiguous and what to write, to follow the name of a field. */
  public static String ambiguity(String text) {
    String bare = trim(text);
    return "is \"%s\", which could mean %s or %s. Write one of these."
        .formatted(bare, bare.replace(",", ""), bare.replace(',', '.'));
  }

  /** Respells a number with a point and no groups. Any other text is only trimmed. */
  public static String plain(String text) {
    if (isSimple(text)) {
      return text;
    }
    String bare = narrow(trim(text).replace('\u2212', '-'));
    if (isSimple(bare) || isAmbiguous(bare)) {
      return bare;
    }
    if (hasDecimalComma(bare)) {
      return bare.replace(',', '.');
    }
    var grouped = GROUPED.matcher(bare);
    if (grouped.matches()
        && (grouped.group(3) == null || !grouped.group(3).startsWith(grouped.group(1)))) {
      return bare.replace(grouped.group(1), "").replace(',', '.');
    }
    return bare;
  }

  /** The value of a number in any spelling that {@link #plain} knows. */
  public static OptionalDouble parse(String text) {
    return new Quantity(plain(text)).literal();
  }

  /** The shortest spelling that reads back as the same value, without a needless ".0". */
  public static String spell(double value) {
    return Quantity.of(value).text();
  }

  /** Digits and signs as East Asian keyboards type them, which are twice as wide. */
  private static String narrow(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '\uFF0B' && characters[i] <= '\uFF19') {
        characters[i] = (char) (characters[i] - 0xFEE0);
      }
    }
    return new String(characters);
  }

  /** A quick test for the usual spelling, which saves matching a regular expression. */
  private static boolean isSimple(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' ? ++points > 1 : c < '0' || c > '9') {
        return false;
      }
    }
    return true;
  }
}
