package org.quipu.drawing;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns names into LaTeX, and writes the preamble that their scripts need. */
final class TexText {
  /** What the T1 encoding and its companion have, and so every engine's own font. */
  private static final Pattern BUILT_IN =
      Pattern.compile("[\\x00-\\u017e\\u0218-\\u021b–—‘’‚“”„…•€&&[^ĦħĸĿŀŉŦŧ]]");

  /** What pdfLaTeX, which cannot load fonts, sets as mathematics. */
  private static final Map<Integer, String> MATHEMATICS =
      Stream.of(
              ("αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu"
                      + " ξxi οmathit{o} πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega"
                      + " ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega"
                      + " →rightarrow ←leftarrow ≤leq ≥geq ≠neq ≈approx ∞infty")
                  .split(" "))
          .collect(
              Collectors.toUnmodifiableMap(
                  entry -> entry.codePointAt(0), entry -> entry.substring(1)));

  /** Scripts whose letters are joined or reordered, by the names that fontspec and Noto use. */
  private static final Set<String> SHAPED =
      Set.of(
          "Arabic",
          "Hebrew",
          "Devanagari",
          "Bengali",
          "Gujarati",
          "Gurmukhi",
          "Kannada",
          "Malayalam",
          "Tamil",
          "Telugu",
          "Sinhala",
          "Thai",
          "Lao",
          "Khmer");

  private static final int FIRST_EAST_ASIAN = 0x2e80;

  private final Set<String> scripts = new TreeSet<>();
  private final Set<Integer> foreign = new TreeSet<>();

  /** The text with all that TeX would obey disarmed, and each run of another script in its font. */
  String escaped(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    Bidi bidi = new Bidi(composed, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    String[] runs = new String[bidi.getRunCount()];
    byte[] levels = new byte[runs.length];
    for (int i = 0; i < runs.length; i++) {
      levels[i] = (byte) bidi.getRunLevel(i);
      String run = inFonts(composed.substring(bidi.getRunStart(i), bidi.getRunLimit(i)));
      runs[i] = levels[i] % 2 == 0 ? run : "\\quipuleftward{" + run + "}";
    }
    if (runs.length > 1) {
      Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    }
    return String.join("", runs);
  }

  private String inFonts(String text) {
    StringBuilder tex = new StringBuilder();
    String open = "";
    for (int letter : text.codePoints().toArray()) {
      String script = script(letter, open);
      if (!script.equals(open)) {
        tex.append(open.isEmpty() ? "" : "}")
            .append(script.isEmpty() ? "" : "\\quipu" + script + "{");
        open = script;
      }
      if (!script.isEmpty()) {
        scripts.add(script);
        foreign.add(letter);
      }
      tex.append(escaped(letter));
    }
    return tex + (open.isEmpty() ? "" : "}");
  }

  /** Empty for a letter that needs no font of its own. */
  private static String script(int letter, String before) {
    if (BUILT_IN.matcher(Character.toString(letter)).matches()) {
      return "";
    }
    UnicodeScript script = UnicodeScript.of(letter);
    return switch (script) {
      case HAN, HIRAGANA, KATAKANA, BOPOMOFO -> "Han";
      case INHERITED -> before.isEmpty() ? "Symbols" : before;
      case COMMON, UNKNOWN ->
          letter >= FIRST_EAST_ASIAN && Character.isBmpCodePoint(letter)
              ? "Han"
              : before.equals("Arabic") || before.equals("Devanagari") ? before : "Symbols";
      default ->
          script.name().charAt(0)
              + script.name().substring(1).replace("_", "").toLowerCase(Locale.ROOT);
    };
  }

  /** A kern keeps a pair such as {@code --} from becoming a ligature. */
  private static String escaped(int letter) {
    return switch (letter) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) letter;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless\\kern0pt{}";
      case '>' -> "\\textgreater\\kern0pt{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\textquotedbl{}";
      case '\'' -> "\\textquotesingle{}";
      case '`' -> "\\textasciigrave{}";
      case '-', ',' -> (char) letter + "\\kern0pt{}";
      default -> Character.isISOControl(letter) ? " " : Character.toString(letter);
    };
  }

  /** The start of a document for all the text so far. */
  String preamble() {
    boolean anyEngine = MATHEMATICS.keySet().containsAll(foreign);
    StringBuilder tex = new StringBuilder(anyEngine ? "" : "% !TeX program = lualatex\n");
    tex.append(
        "\\documentclass[tikz]{standalone}\n\\usepackage{iftex}\n\\ifPDFTeX\n  \\usepackage[T1]{fontenc}\n");
    tex.append("  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n");
    if (anyEngine) {
      foreign.forEach(
          letter ->
              tex.append(
                  String.format(
                      Locale.ROOT,
                      "  \\DeclareUnicodeCharacter{%04X}{\\ensuremath{\\%s}}\n",
                      letter,
                      MATHEMATICS.get(letter))));
      scripts.forEach(script -> tex.append("  \\newcommand\\quipu" + script + "[1]{#1}\n"));
    } else {
      tex.append("  \\errmessage{The names in this picture need lualatex or xelatex}\\stop\n");
    }
    tex.append("\\else\n  \\usepackage{fontspec}\n");
    if (!scripts.isEmpty()) {
      tex.append(
          """
    \\tracinglostchars=3 % A letter that its font lacks is an error, not a gap.
    \\ifLuaTeX\\defaultfontfeatures{Renderer=HarfBuzz}\\else\\TeXXeTstate=1 \\fi
    \\newcommand\\quipuleftward[1]{{\\ifLuaTeX\\textdir TRT #1\\else\\beginR#1\\endR\\fi}}
    % \\quipufont\\name{options}{fonts} takes the first of the fonts that is installed.
    \\newcommand\\quipufont[3]{\\let#1\\undefined\\foreach\\family in {#3}{\\ifx#1\\undefined
      \\IfFontExistsTF{\\family}{\\xdef#1{\\noexpand\\fontspec[#2]{\\family}}}{}\\fi}%
      \\ifx#1\\undefined\\errmessage{Install one of the fonts #3, or add yours to the list}\\fi}
    """
              .indent(2));
      scripts.forEach(script -> tex.append(font(script).indent(2)));
    }
    return tex + "\\fi\n";
  }

  private static String font(String script) {
    String families =
        switch (script) {
          case "Han" -> "Noto Sans CJK SC, Microsoft YaHei, PingFang SC, Droid Sans Fallback";
          case "Hangul" -> "Noto Sans CJK KR, Malgun Gothic, Apple SD Gothic Neo";
          case "Latin", "Greek", "Cyrillic" -> "DejaVu Sans, Noto Sans, Arial";
          case "Symbols" -> "DejaVu Sans, Segoe UI Symbol, Apple Symbols";
          case "Arabic", "Hebrew", "Armenian", "Georgian" ->
              "DejaVu Sans, Noto Sans " + script + ", Arial";
          case "Thai", "Lao", "Khmer" -> "Noto Sans " + script + ", Leelawadee UI";
          default -> "Noto Sans " + script + ", Nirmala UI";
        };

    return "\\quipufont\\font@{%s}{%s, Arial Unicode MS, FreeSerif}\n\\newcommand\\quipu@[1]{{\\font@#1}}"
        .formatted(SHAPED.contains(script) ? "Script=" + script : "", families)
        .replace("@", script);
  }
}
