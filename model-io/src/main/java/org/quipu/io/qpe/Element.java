package org.quipu.io.qpe;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element of a {@code .qpe} file, and the whole JAXB binding. One class serves every element:
 * each further class adds to the start of every command, and attributes must stay text in any case,
 * since they may hold arithmetic. Names carry the prefixes {@code xsi:} and {@code quipu:},
 * whatever the file calls those namespaces.
 */
@XmlRootElement(name = "net")
@XmlAccessorType(XmlAccessType.NONE)
final class Element {
  private static final String[] NONE = {};

  @XmlElements({
    @XmlElement(name = "colors", type = Element.class),
    @XmlElement(name = "color", type = Element.class),
    @XmlElement(name = "queues", type = Element.class),
    @XmlElement(name = "queue", type = Element.class),
    @XmlElement(name = "places", type = Element.class),
    @XmlElement(name = "place", type = Element.class),
    @XmlElement(name = "subnet", type = Element.class),
    @XmlElement(name = "color-refs", type = Element.class),
    @XmlElement(name = "color-ref", type = Element.class),
    @XmlElement(name = "transitions", type = Element.class),
    @XmlElement(name = "transition", type = Element.class),
    @XmlElement(name = "modes", type = Element.class),
    @XmlElement(name = "mode", type = Element.class),
    @XmlElement(name = "connections", type = Element.class),
    @XmlElement(name = "connection", type = Element.class),
    @XmlElement(name = "probes", type = Element.class),
    @XmlElement(name = "probe", type = Element.class),
    @XmlElement(name = "meta-attributes", type = Element.class),
    @XmlElement(name = "meta-attribute", type = Element.class),
    @XmlElement(name = "inhibitor", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "annotations", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "annotation", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "omissions", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "measures", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "omission", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "measure", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "notes", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "note", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "parameters", namespace = Prefixes.QUIPU, type = Element.class),
    @XmlElement(name = "parameter", namespace = Prefixes.QUIPU, type = Element.class)
  })
  private final List<Element> children = new ArrayList<>(0);

  /** Filled by JAXB, and emptied by {@link #endBinding}. */
  @XmlAnyAttribute private @Nullable Map<QName, String> bound;

  /** Names and values in turn: a net of 100,000 places has no room for a map per element. */
  private String[] attributes = NONE;

  private String name = "";
  private int line;
  private @Nullable Formatting layout;

  /**
   * How an element was written.
   *
   * @param before the text and comments between the previous tag and this one
   * @param startTag null once an attribute has changed
   * @param beforeEnd the text before the end tag; null if the element closed itself
   */
  record Formatting(
      String before, @Nullable String startTag, @Nullable String beforeEnd, String rawName) {}

  Element() {}

  Element(String name) {
    this.name = name;
  }

  void startBinding(String name, int line) {
    this.name = name;
    this.line = line;
  }

  void endBinding(UnaryOperator<String> share) {
    if (bound != null) {
      attributes = new String[2 * bound.size()];
      int at = 0;
      for (Map.Entry<QName, String> attribute : bound.entrySet()) {
        attributes[at++] = attribute.getKey().getLocalPart();
        attributes[at++] = share.apply(attribute.getValue());
      }
      bound = null;
    }
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  @Nullable Formatting layout() {
    return layout;
  }

  void setLayout(Formatting layout) {
    this.layout = layout;
  }

  @Nullable String get(String attribute) {
    int at = indexOf(attribute);
    return at < 0 ? null : attributes[at + 1];
  }

  String get(String attribute, String fallback) {
    String value = get(attribute);
    return value == null ? fallback : value;
  }

  boolean has(String attribute) {
    return indexOf(attribute) >= 0;
  }

  /** An id or a reference to one; empty if it is missing. */
  String token(String attribute) {
    return get(attribute, "").strip();
  }

  List<String> attributeNames() {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < attributes.length; at += 2) {
      names.add(attributes[at]);
    }
    return names;
  }

  /** Sets an attribute, or removes it if the value is null. */
  void set(String attribute, @Nullable String value) {
    if (Objects.equals(get(attribute), value)) {
      return;
    }
    int at = indexOf(attribute);
    if (value == null) {
      System.arraycopy(attributes, at + 2, attributes, at, attributes.length - at - 2);
      attributes = Arrays.copyOf(attributes, attributes.length - 2);
    } else if (at < 0) {
      attributes = Arrays.copyOf(attributes, attributes.length + 2);
      attributes[attributes.length - 2] = attribute;
      attributes[attributes.length - 1] = value;
    } else {
      attributes[at + 1] = value;
    }
    if (layout != null) {
      layout = new Formatting(layout.before, null, layout.beforeEnd, layout.rawName);
    }
  }

  /** The live list of children. */
  List<Element> children() {
    return children;
  }

  @Nullable Element child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Appends a new child and returns it. */
  Element add(String childName) {
    Element child = new Element(childName);
    children.add(child);
    return child;
  }

  /** Appends a new element to the list named for it, such as a place to {@code places}. */
  Element addItem(String itemName) {
    Element list = child(itemName + "s");
    return (list == null ? add(itemName + "s") : list).add(itemName);
  }

  /** The elements in the list named for them. Among connections, inhibitors count too. */
  List<Element> items(String itemName) {
    List<Element> items = new ArrayList<>();
    for (Element list : children) {
      if (list.name.length() == itemName.length() + 1 && list.name.startsWith(itemName)) {
        for (Element item : list.children) {
          if (item.name.equals(itemName) || (item.isInhibitor() && itemName.equals("connection"))) {
            items.add(item);
          }
        }
      }
    }
    return items;
  }

  boolean isInhibitor() {
    return name.equals("quipu:inhibitor");
  }

  /** Visits this element and all below it, in the file's order. */
  void walk(Consumer<Element> visitor) {
    visitor.accept(this);
    for (Element child : children) {
      child.walk(visitor);
    }
  }

  private int indexOf(String attribute) {
    for (int at = 0; at < attributes.length; at += 2) {
      if (attributes[at].equals(attribute)) {
        return at;
      }
    }
    return -1;
  }
}
