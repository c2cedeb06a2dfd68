package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.imports.Tag;
import org.quipu.io.text.Numerals;
import org.quipu.net.Quantity;

/** A {@code section}, {@code parameter} or {@code subParameter}: a Java object, as JMT saves it. */
record Setting(Tag tag, QueueingNetwork network) {
  String name() {
    return tag.attribute("name");
  }

  /** The name of its Java class, without the package. */
  String type() {
    String path = tag.attribute(tag.name().equals("section") ? "className" : "classPath");
    return path.substring(path.lastIndexOf('.') + 1);
  }

  String text() {
    Tag value = tag.first("value");
    return value == null ? "" : Numerals.trim(value.text());
  }

  boolean isNull() {
    return text().equals("null");
  }

  boolean flag() {
    return text().equalsIgnoreCase("true");
  }

  Quantity number() {
    return network.number(tag, what(), text());
  }

  @Nullable Quantity limit() {
    return network.limit(tag, what(), text());
  }

  double fixed() {
    return network.fixed(tag, what(), text());
  }

  int whole() {
    return network.whole(tag, what(), text());
  }

  private String what() {
    return "value of \"" + name() + "\"";
  }

  /** The objects that it is made of. */
  List<Setting> parts() {
    return tag.all(tag.name().equals("section") ? "parameter" : "subparameter").stream()
        .map(part -> new Setting(part, network))
        .toList();
  }

  Setting part(int index) {
    List<Setting> parts = parts();
    if (index >= parts.size()) {
      throw damaged("its part number " + (index + 1));
    }
    return parts.get(index);
  }

  /** The part of that name. Others stay unread, so that the report names them. */
  Setting part(String name) {
    for (Tag child : tag.children()) {
      if (child.name().endsWith("parameter") && child.attribute("name").equalsIgnoreCase(name)) {
        return new Setting(child.markRead(), network);
      }
    }
    throw damaged("\"" + name + "\"");
  }

  private FileException damaged(String missing) {
    return network.report.error(
        tag,
        "\"%s\" lacks %s. Open the model in JMT, and save it again."
            .formatted(name().isEmpty() ? type() : name(), missing));
  }

  /** The parts of an array by the classes named before each, or else in the classes' order. */
  Map<CustomerClass, Setting> byClass() {
    Map<CustomerClass, Setting> byClass = new LinkedHashMap<>();
    Iterator<CustomerClass> inOrder = network.classes.values().iterator();
    boolean named = tag.has("refclass");
    List<CustomerClass> pending = new ArrayList<>();
    for (Tag child : tag.children()) {
      if (child.name().equals("refclass")) {
        pending.add(network.customerClass(child.markRead(), child.text()));
      } else if (child.name().equals("subparameter")) {
        if (!named && inOrder.hasNext()) {
          pending.add(inOrder.next());
        }
        pending.forEach(each -> byClass.put(each, new Setting(child.markRead(), network)));
        pending.clear();
      }
    }
    return byClass;
  }

  /** An array of arrays of numbers. */
  List<List<Double>> matrix() {
    return parts().stream().map(row -> row.parts().stream().map(Setting::fixed).toList()).toList();
  }
}
