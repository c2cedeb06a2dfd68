package org.quipu.io.qpe;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.jspecify.annotations.Nullable;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Unmarshals a {@code .qpe} file, telling each {@link Element} its name and line. */
final class Binding extends XMLFilterImpl {
  private static final JAXBContext CONTEXT = newContext();
  private static final int MAX_SHARED_LENGTH = 64;

  private final TextFile file;
  private final Prefixes prefixes = new Prefixes();
  private final AttributesImpl renamed = new AttributesImpl();

  /** A small cache that makes the many equal values of a file one string. */
  private final String[] recent = new String[4096];

  private @Nullable Locator locator;
  private String current = "";

  private Binding(TextFile file) {
    this.file = file;
  }

  static Element unmarshal(TextFile file) {
    Binding binding = new Binding(file);
    try {
      Unmarshaller unmarshaller = CONTEXT.createUnmarshaller();
      unmarshaller.setListener(binding.new Labeller());
      // Unknown content is no error here: saving takes it from the text.
      unmarshaller.setEventHandler(event -> true);
      UnmarshallerHandler handler = unmarshaller.getUnmarshallerHandler();
      binding.setContentHandler(handler);
      XmlInput.parse(file, false, binding);
      return (Element) handler.getResult();
    } catch (JAXBException | IllegalStateException failure) {
      throw file.error(binding.line(), "The XML is not that of a .qpe model.");
    }
  }

  private static JAXBContext newContext() {
    try {
      // Naming the factory saves the search of the class path for one.
      return new JAXBContextFactory().createContext(new Class<?>[] {Element.class}, Map.of());
    } catch (JAXBException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private int line() {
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
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getQName(i).startsWith("xmlns:")) {
        declare(attributes.getQName(i), attributes.getValue(i));
      }
    }
    // Attributes go on without a namespace, or JAXB would take xsi:type for a Java type.
    renamed.clear();
    for (int i = 0; i < attributes.getLength(); i++) {
      String attribute = prefixes.usual(attributes.getQName(i));
      if (!attribute.startsWith("xmlns")) {
        renamed.addAttribute("", attribute, attribute, "CDATA", attributes.getValue(i));
      }
    }
    current = prefixes.usual(name);
    super.startElement(namespaceOf(current), localPartOf(current), current, renamed);
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    String usual = prefixes.usual(name);
    super.endElement(namespaceOf(usual), localPartOf(usual), usual);
  }

  @Override
  public void characters(char[] text, int start, int length) {
    // The format keeps everything in attributes.
  }

  private void declare(String attribute, String uri) {
    if (uri.startsWith(Prefixes.QUIPU_FAMILY) && !Prefixes.isQuipu(uri)) {
      throw file.error(
          line(), "It was saved by a newer Quipu (format " + uri + "). Update Quipu to open it.");
    }
    prefixes.declare(attribute, uri);
  }

  private static String namespaceOf(String name) {
    return name.startsWith("quipu:") ? Prefixes.QUIPU : "";
  }

  private static String localPartOf(String name) {
    return name.startsWith("quipu:") ? name.substring("quipu:".length()) : name;
  }

  private final class Labeller extends Unmarshaller.Listener implements UnaryOperator<String> {
    @Override
    public void beforeUnmarshal(Object target, @Nullable Object parent) {
      ((Element) target).startBinding(current, line());
    }

    @Override
    public void afterUnmarshal(Object target, @Nullable Object parent) {
      ((Element) target).endBinding(this);
    }

    @Override
    public String apply(String value) {
      if (value.length() > MAX_SHARED_LENGTH) {
        return value;
      }
      int slot = value.hashCode() & (recent.length - 1);
      if (!value.equals(recent[slot])) {
        recent[slot] = value;
      }
      return recent[slot];
    }
  }
}
