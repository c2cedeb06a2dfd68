package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
import org.quipu.io.text.Numerals;
import org.quipu.io.text.TreeHandler;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** An XML element that remembers whether it was read, so that the rest can be listed. */
final class Tag {
  private final String name;
  private final int line;
  private final String[] attributes;
  private List<Tag> children = List.of();
  private String text = "";
  private boolean read;

  private Tag(String name, int line, Attributes given) {
    this.name = name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT).intern();
    this.line = line;
    attributes = new String[2 * given.getLength()];
    for (int i = 0; i < given.getLength(); i++) {
      attributes[2 * i] = given.getQName(i);
      attributes[2 * i + 1] = given.getValue(i);
    }
  }

  static Tag parse(TextFile file) {
    Tag top = new Tag("", 0, new AttributesImpl());
    XmlInput.parse(file, false, new TreeBuilder(top));
    return top.children.get(0);
  }

  /** In lower case, without a prefix. */
  String name() {
    return name;
  }

  int line() {
    return line;
  }

  /** Trimmed, and empty if absent. */
  String attribute(String key) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equalsIgnoreCase(key)) {
        return Numerals.trim(attributes[i + 1]);
      }
    }
    return "";
  }

  /** The children of that name, which count as read. */
  List<Tag> all(String childName) {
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
  @Nullable Tag first(String childName) {
    for (Tag child : children) {
      if (child.name.equals(childName)) {
        child.read = true;
        return child;
      }
    }
    return null;
  }

  boolean has(String childName) {
    return children.stream().anyMatch(child -> child.name.equals(childName));
  }

  /** What a label says, in the standard's {@code text} or PIPE's {@code value}; empty if absent. */
  String label(String labelName) {
    Tag label = first(labelName);
    if (label == null) {
      return "";
    }
    Tag content = label.has("text") ? label.first("text") : label.first("value");
    String said = Numerals.trim(content == null ? label.text : content.text);
    return said.isEmpty() ? label.attribute("value") : said;
  }

  /** Reports the outermost elements below this one that were not read. */
  void forEachUnread(Consumer<Tag> action) {
    for (Tag child : children) {
      if (child.read) {
        child.forEachUnread(action);
      } else if (child.attributes.length > 0
          || !child.children.isEmpty()
          || !child.text.isEmpty()) {
        action.accept(child);
      }
    }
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
