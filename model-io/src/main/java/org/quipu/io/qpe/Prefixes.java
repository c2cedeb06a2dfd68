package org.quipu.io.qpe;

import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;

/**
 * Gives the two namespaces that matter their usual prefixes. Scripts write {@code xsi:type} without
 * declaring it, so an undeclared prefix is assumed to be the usual one.
 */
final class Prefixes {
  static final String QUIPU_FAMILY = "urn:quipu:model:";
  static final String QUIPU = QUIPU_FAMILY + "1";

  /** For files that a reader of version 1 would misread. All others stay at version 1. */
  static final String QUIPU_2 = QUIPU_FAMILY + "2";

  static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

  private final Map<String, String> aliases = new HashMap<>();

  /** Takes note of an attribute, if it declares one of the two under another prefix. */
  void declare(String attribute, String value) {
    if (attribute.startsWith("xmlns:") && (isQuipu(value) || value.equals(XSI))) {
      String usual = value.equals(XSI) ? "xsi" : "quipu";
      String prefix = attribute.substring("xmlns:".length());
      if (!prefix.equals(usual)) {
        aliases.put(prefix, usual);
      }
    }
  }

  static boolean isQuipu(String uri) {
    return uri.equals(QUIPU) || uri.equals(QUIPU_2);
  }

  String usual(String name) {
    int colon = aliases.isEmpty() ? -1 : name.indexOf(':');
    String usual = colon < 0 ? null : aliases.get(name.substring(0, colon));
    return usual == null ? name : usual + name.substring(colon);
  }
}
