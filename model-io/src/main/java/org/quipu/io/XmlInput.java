package org.quipu.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Parses XML from anywhere: no DTD, no entity but the built-in ones, bounded size and depth. */
public final class XmlInput {
  public static final int MAX_ELEMENTS = 3_000_000;
  public static final int MAX_DEPTH = 400;

  private XmlInput() {}

  /** The name of the first element without its prefix, or empty if the text is not XML. */
  public static String rootName(TextFile file) {
    String text = file.text();
    int at = firstVisible(text);
    if (!text.startsWith("<", at)) {
      return "";
    }
    while (text.startsWith("<?", at) || text.startsWith("<!", at)) {
      if (text.startsWith("<!DOCTYPE", at)) {
        throw file.error(
            lineAt(text, at),
            "The file has a <!DOCTYPE>, which Quipu does not read, since it could fetch other"
                + " files or expand without end. Delete it.");
      }
      int end = text.indexOf(text.startsWith("<!--", at) ? "-->" : ">", at);
      at = end < 0 ? -1 : text.indexOf('<', end);
      if (at < 0) {
        throw truncated(file);
      }
    }
    int end = at + 1;
    while (end < text.length() && " \t\r\n/>".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    if (end == text.length()) {
      throw truncated(file);
    }
    String name = text.substring(at + 1, Math.min(end, at + 80));
    return name.substring(name.indexOf(':') + 1);
  }

  /**
   * Sends the file's content to a handler.
   *
   * @param namespaces whether to resolve prefixes, and so refuse those that are not declared
   * @throws FileException with the line, if the XML is malformed or past a limit
   */
  public static void parse(TextFile file, boolean namespaces, ContentHandler handler) {
    Guard guard = new Guard(file);
    try {
      guard.setParent(newReader(namespaces));
      guard.setContentHandler(handler);
      guard.parse(new InputSource(new StringReader(declarationFirst(file.text()))));
    } catch (SAXParseException malformed) {
      String message = String.valueOf(malformed.getMessage());
      String text = file.text().stripTrailing();
      boolean inLastTag =
          !text.endsWith(">") && malformed.getLineNumber() == lineAt(text, text.length());
      if (inLastTag
          || message.startsWith("XML document structures must")
          || message.startsWith("Premature")) {
        throw truncated(file);
      }
      throw file.error(malformed.getLineNumber(), "The XML is damaged. " + message);
    } catch (SAXException | IOException failure) {
      throw file.error(guard.line(), "The XML is damaged. " + failure.getMessage());
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Moves blank lines from before the declaration to behind it, which keeps the line numbers. */
  public static String declarationFirst(String text) {
    int start = firstVisible(text);
    int end = start > 0 && text.startsWith("<?xml", start) ? text.indexOf("?>", start) + 2 : 0;
    return end <= start
        ? text
        : text.substring(start, end) + text.substring(0, start) + text.substring(end);
  }

  private static XMLReader newReader(boolean namespaces)
      throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(namespaces);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    // Java 24 lowered these defaults to below what a large or deeply nested net needs.
    reader.setProperty("jdk.xml.maxElementDepth", "0");
    reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return reader;
  }

  /** Counts in the bytes of any encoding, so that the refusal comes before any memory is spent. */
  static void checkElementCount(String name, byte[] bytes) {
    if (bytes.length < 3 * MAX_ELEMENTS) {
      return;
    }
    int count = 0;
    byte previous = 0;
    for (byte next : bytes) {
      if (next != 0) {
        count += previous == '<' && next != '/' ? 1 : 0;
        previous = next;
      }
    }
    if (count > MAX_ELEMENTS) {
      throw new FileException(
          name, "It has more than the limit of " + MAX_ELEMENTS + " XML elements.");
    }
  }

  private static FileException truncated(TextFile file) {
    return file.error(
        lineAt(file.text(), file.text().length()),
        "The file ends in the middle of its XML. It may have been cut off in copying.");
  }

  private static int firstVisible(String text) {
    int at = 0;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int lineAt(String text, int position) {
    int line = 1;
    for (int i = 0; i < position; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return line;
  }

  private static final class Guard extends XMLFilterImpl {
    private final TextFile file;
    private @Nullable Locator locator;
    private int depth;

    Guard(TextFile file) {
      this.file = file;
    }

    int line() {
      return locator == null ? 0 : locator.getLineNumber();
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
      super.setDocumentLocator(locator);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXException {
      if (++depth > MAX_DEPTH) {
        throw file.error(line(), "Elements are nested deeper than the limit of " + MAX_DEPTH + ".");
      }
      super.startElement(uri, local, name, attributes);
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
      depth--;
      super.endElement(uri, local, name);
    }
  }
}
