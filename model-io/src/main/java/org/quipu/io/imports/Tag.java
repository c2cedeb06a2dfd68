package org.quipu.io.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
import org.quipu.io.text.Numerals;
import org.quipu.io.text.TreeHandler;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** An XML element that remembers what was read of it, so that the rest can be listed. */
public final class Tag {
  private final String name;
  private final int line;
  private final String[] attributes;
  private List<Tag> children = List.of();
  private String text = "";
  private boolean read;
  private boolean skipped;
  private final boolean[] asked;

  private Tag(String name, int line, Attributes given) {
    this.name = name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT).intern();
    this.line = line;
    asked = new boolean[given.getLength()];
    attributes = new String[2 * given.getLength()];
    for (int i = 0; i < given.getLength(); i++) {
      attributes[2 * i] = given.getQName(i);
      attributes[2 * i + 1] = given.getValue(i);
    }
  }

  public static Tag parse(TextFile file) {
    Tag top = new Tag("", 0, new AttributesImpl());
    XmlInput.parse(file, false, new TreeBuilder(top));
    return top.children.get(0);
  }

  /** In lower case, without a prefix. */
  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  /** Trimmed, and empty if absent. It counts as read. Case does not matter. */
  public String attribute(String key) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equalsIgnoreCase(key)) {
        asked[i / 2] = true;
        return Numerals.trim(attributes[i + 1]);
      }
    }
    return "";
  }

  /** The text of an element without children. */
  public String text() {
    return text;
  }

  /** All children in the file's order. Looking at them here does not count as reading. */
  public List<Tag> children() {
    return Collections.unmodifiableList(children);
  }

  /** Counts this element as read, though not its attributes and children. */
  public Tag markRead() {
    read = true;
    return this;
  }

  /** Counts all of this element as read: it is harmless, or has been reported in other words. */
  public void skip() {
    read = true;
    skipped = true;
  }

  /** Skips the attributes and the children of these names. */
  public void skip(String... names) {
    for (String harmless : names) {
      attribute(harmless);
      all(harmless.toLowerCase(Locale.ROOT)).forEach(Tag::skip);
    }
  }

  /** The children of that name, which count as read. */
  public List<Tag> all(String childName) {
    List<Tag> found = new ArrayList<>();
    for (Tag child : children) {
      if (child.name.equals(childName)) {
        child.read = true;
        found.add(child);
      }
    }
    return found;
  }

  /** The first child of that name, which counts as read. */
  public @Nullable Tag first(String childName) {
    for (Tag child : children) {
      if (child.name.equals(childName)) {
        child.read = true;
        return child;
      }
    }
    return null;
  }

  public boolean has(String childName) {
    return children.stream().anyMatch(child -> child.name.equals(childName));
  }

  /** What a label says, in the standard's {@code text} or PIPE's {@code value}; empty if absent. */
  public String label(String labelName) {
    Tag label = first(labelName);
    if (label == null) {
      return "";
    }
    Tag content = label.has("text") ? label.first("text") : label.first("value");
    String said = Numerals.trim(content == null ? label.text : content.text);
    return said.isEmpty() ? label.attribute("value") : said;
  }

  boolean isRead() {
    return read;
  }

  boolean isSkipped() {
    return skipped;
  }

  boolean isEmpty() {
    return attributes.length == 0 && children.isEmpty() && text.isEmpty();
  }

  /** The names of the attributes that say something, and that nobody asked for. */
  List<String> unreadAttributes() {
    List<String> names = new ArrayList<>(0);
    for (int i = 0; i < asked.length; i++) {
      String key = attributes[2 * i];
      if (!asked[i]
          && !attributes[2 * i + 1].isBlank()
          && !key.startsWith("xml")
          && !key.endsWith("chemaLocation")) {
        names.add(key);
      }
    }
    return names;
  }

  private static final class TreeBuilder extends TreeHandler<Tag> {
    TreeBuilder(Tag top) {
      super(top);
    }

    @Override
    protected Tag begin(Tag parent, String name, int line, Attributes attributes) {
      Tag tag = new Tag(name, line, attributes);
      parent.children = parent.children.isEmpty() ? new ArrayList<>(2) : parent.children;
      parent.children.add(tag);
      return tag;
    }

    @Override
    protected void end(Tag tag, String text) {
      tag.text = tag.children.isEmpty() ? text.strip() : "";
    }
  }
}
