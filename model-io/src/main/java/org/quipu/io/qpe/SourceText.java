package org.quipu.io.qpe;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quipu.io.XmlInput;
import org.quipu.io.qpe.Element.Formatting;
import org.quipu.io.text.Markup;
import org.quipu.net.Annotations;
import org.quipu.net.Family;
import org.quipu.net.Quantity;

/**
 * A file as elements that remember how they were written, so that printing them gives the same
 * characters again. XML parsers forget quotes, attribute order and white space, hence this scanner.
 * It only ever sees text that a real parser has accepted.
 */
final class SourceText {
  /** The attributes in which a value may depend on the marking. */
  private static final List<String> COUNTING =
      List.of("weight", "quipu:weight", "quipu:rate", "mean-firing-delay");

  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final Pattern TAG_NAME = Pattern.compile("<([^\\s/>]++)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s*+([^\\s=/>]++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");
  private static final Pattern REFERENCE = Pattern.compile("&([^;]++);");

  private final Element root;
  private final String afterRoot;
  private final String newline;
  private final String indent;

  private SourceText(Element root, String afterRoot, String newline, String indent) {
    this.root = root;
    this.afterRoot = afterRoot;
    this.newline = newline;
    this.indent = indent;
  }

  /** A file that does not exist yet. */
  static SourceText fresh(Element root) {
    root.setLayout(new Formatting(DECLARATION + "\n", null, null, root.name()));
    return new SourceText(root, "\n", "\n", "  ");
  }

  static SourceText scan(String original) {
    String text =
        XmlInput.declarationFirst(original)
            .replaceFirst(
                "(?i)^(<\\?xml[^>]*?encoding\\s*=\\s*[\"'])(?!utf-8[\"'])[^\"']*", "$1UTF-8");
    Prefixes prefixes = new Prefixes();
    Deque<Element> open = new ArrayDeque<>();
    Element document = new Element("");
    open.push(document);
    int from = 0;
    for (int at = nextTag(text, 0); at >= 0; at = nextTag(text, from)) {
      String between = text.substring(from, at);
      if (text.charAt(at + 1) == '/') {
        Element closed = open.pop();
        Formatting start = Objects.requireNonNull(closed.layout());
        closed.setLayout(
            new Formatting(start.before(), start.startTag(), between, start.rawName()));
        from = text.indexOf('>', at) + 1;
      } else {
        Element element = startTag(text, at, between, prefixes);
        String tag = Objects.requireNonNull(Objects.requireNonNull(element.layout()).startTag());
        open.element().children().add(element);
        if (!tag.endsWith("/>")) {
          open.push(element);
        }
        from = at + tag.length();
      }
    }
    Element root = document.children().get(0);
    return new SourceText(
        root, text.substring(from), text.contains("\r\n") ? "\r\n" : "\n", indentOf(root));
  }

  Element root() {
    return root;
  }

  private static String indentOf(Element root) {
    Formatting first = root.children().isEmpty() ? null : root.children().get(0).layout();
    String indent =
        first == null ? "" : first.before().substring(first.before().lastIndexOf('\n') + 1);
    return !indent.isEmpty() && indent.isBlank() ? indent : "  ";
  }

  /** The next start or end tag, past comments, CDATA sections and processing instructions. */
  private static int nextTag(String text, int from) {
    int at = text.indexOf('<', from);
    while (at >= 0 && (text.charAt(at + 1) == '!' || text.charAt(at + 1) == '?')) {
      boolean comment = text.startsWith("<!--", at);
      String end = comment ? "-->" : text.charAt(at + 1) == '?' ? "?>" : "]]>";
      at = text.indexOf('<', text.indexOf(end, at + (comment ? 4 : 2)));
    }
    return at;
  }

  private static Element startTag(String text, int at, String before, Prefixes prefixes) {
    Matcher name = TAG_NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw new IllegalArgumentException("Not well-formed at " + at);
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(text);
    int end = name.end();
    while (attribute.region(end, text.length()).lookingAt()) {
      String value = unescape(attribute.group(attribute.group(2) == null ? 3 : 2));
      attributes.put(attribute.group(1), value);
      prefixes.declare(attribute.group(1), value);
      end = attribute.end();
    }
    Element element = new Element(prefixes.usual(name.group(1)));
    attributes.forEach((key, value) -> element.set(prefixes.usual(key), value));
    String tag = text.substring(at, text.indexOf('>', end) + 1);
    element.setLayout(new Formatting(before, tag, null, name.group(1)));
    return element;
  }

  private static String unescape(String raw) {
    String value =
        raw.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    return value.indexOf('&') < 0
        ? value
        : REFERENCE
            .matcher(value)
            .replaceAll(found -> Matcher.quoteReplacement(character(found.group(1))));
  }

  private static String character(String reference) {
    return switch (reference) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default ->
          Character.toString(
              reference.startsWith("#x")
                  ? Integer.parseInt(reference.substring(2), 16)
                  : Integer.parseInt(reference.substring(1)));
    };
  }

  String print() {
    declare("xsi", Prefixes.XSI);
    declare("quipu", Prefixes.QUIPU);
    String version = needsVersion2(root) ? Prefixes.QUIPU_2 : Prefixes.QUIPU;
    for (String attribute : root.attributeNames()) {
      if (attribute.startsWith("xmlns:") && Prefixes.isQuipu(root.get(attribute, ""))) {
        root.set(attribute, version);
      }
    }
    StringBuilder out = new StringBuilder();
    print(root, "", out);
    return out.append(afterRoot).toString();
  }

  private static boolean needsVersion2(Element element) {
    return element.name().equals(AnnotationElements.OMISSION)
        || element.get("role", "").equals(Annotations.Role.CONTROL.name())
        || Set.of(Spellings.of(Family.TRUNCATED_NORMAL), Spellings.of(Family.LOAD_DEPENDENT))
            .contains(element.get("quipu:distribution", ""))
        || element.attributeNames().stream().anyMatch(Spellings::selectsData)
        || COUNTING.stream()
            .anyMatch(field -> new Quantity(element.get(field, "")).dependsOnMarking())
        || element.children().stream().anyMatch(SourceText::needsVersion2);
  }

  private void declare(String prefix, String uri) {
    if (needsDeclaration(root, prefix + ":", "xmlns:" + prefix)) {
      root.set("xmlns:" + prefix, uri);
    }
  }

  private static boolean needsDeclaration(Element element, String prefix, String declaration) {
    return !element.has(declaration)
        && (element.name().startsWith(prefix)
            || element.attributeNames().stream().anyMatch(name -> name.startsWith(prefix))
            || element.children().stream()
                .anyMatch(child -> needsDeclaration(child, prefix, declaration)));
  }

  private void print(Element element, String margin, StringBuilder out) {
    Formatting layout = element.layout();
    String name = layout == null ? element.name() : layout.rawName();
    String beforeEnd = layout == null ? null : layout.beforeEnd();
    String startTag = layout == null ? null : layout.startTag();
    boolean empty = beforeEnd == null && element.children().isEmpty();
    out.append(layout == null ? newline + margin : layout.before());
    if (startTag != null && (empty || beforeEnd != null)) {
      out.append(startTag);
    } else {
      out.append('<').append(name);
      for (String attribute : element.attributeNames()) {
        out.append(' ').append(attribute).append("=\"");
        out.append(Markup.escape(element.get(attribute, ""))).append('"');
      }
      out.append(empty ? "/>" : ">");
    }
    if (!empty) {
      String inner = margin + indent;
      element.children().forEach(child -> print(child, inner, out));
      out.append(beforeEnd == null ? newline + margin : beforeEnd)
          .append("</")
          .append(name)
          .append('>');
    }
  }
}
