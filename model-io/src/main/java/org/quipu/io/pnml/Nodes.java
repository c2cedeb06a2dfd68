package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.io.imports.Tag;
import org.quipu.net.Position;

/** The places, transitions and arcs of all pages, laid one page under another, and found by id. */
final class Nodes {
  private static final double PAGE_GAP = 120;
  private static final List<String> ARCS = List.of("arc", "inputarc", "outputarc", "inhibitorarc");

  /**
   * An element of a page.
   *
   * @param top how far its page was moved down
   * @param scope which of TAPAAL's components it is in, whose ids are their own
   */
  record Item(Tag tag, String id, String name, @Nullable Position position, double top, int scope) {
    boolean isPlace() {
      return tag.name().equals("place");
    }

    /** Its name at the start of a sentence. */
    String words() {
      return (isPlace() ? "Place \"" : "Transition \"") + name + "\"";
    }
  }

  private record Key(int scope, String id) {}

  private final ImportContext source;
  private final List<Item> nodes = new ArrayList<>();
  private final List<Item> arcs = new ArrayList<>();
  private final Map<Key, Item> byFileId = new HashMap<>();
  private final Map<Key, Tag> references = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  /** TAPAAL's nodes that are one in all components, by name; null until the first is met. */
  private final Map<String, @Nullable Item> shared = new HashMap<>();

  /** WoPeD's transitions that stand for a page. */
  private final Set<Key> subprocesses = new HashSet<>();

  private int scope;
  private double bottom;
  private int pages;

  Nodes(ImportContext source, Tag root, List<Tag> components) {
    this.source = source;
    for (String kind : List.of("shared-place", "shared-transition")) {
      for (Tag tag : root.all(kind)) {
        shared.put(tag.attribute("name"), null);
        tag.skip(); // Each component repeats what it says.
      }
    }
    for (Tag component : components) {
      collect(component, false);
      scope++;
    }
    if (pages > 1) {
      source.report.warn(
          "",
          "The net's "
              + pages
              + " pages are drawn one under another, and nodes that stand for the same one are joined.");
    }
  }

  List<Item> all() {
    return nodes;
  }

  /** All arcs but those of a subprocess, whose page has them again. */
  List<Item> arcs() {
    List<Item> own = new ArrayList<>();
    for (Item arc : arcs) {
      if (Stream.of("source", "target")
          .anyMatch(end -> subprocesses.contains(new Key(arc.scope(), arc.tag().attribute(end))))) {
        arc.tag().skip();
      } else {
        own.add(arc);
      }
    }
    return own;
  }

  /** The node with an id of the file's. */
  @Nullable Item find(String fileId) {
    return byFileId.get(new Key(0, fileId));
  }

  /** The node at one end of an arc, through any chain of reference nodes; null if it is gone. */
  @Nullable Item end(Item arc, String end) {
    Key key = new Key(arc.scope(), arc.tag().attribute(end));
    List<Key> passed = new ArrayList<>();
    Item node = byFileId.get(key);
    while (node == null) {
      Tag reference = references.get(key);
      if (reference == null) {
        return null;
      } else if (passed.size() > references.size()) {
        throw source.report.error(
            reference, "The reference node \"" + key.id() + "\" refers to itself in the end.");
      }
      passed.add(key);
      key = new Key(arc.scope(), reference.attribute("ref"));
      node = byFileId.get(key);
    }
    for (Key reference : passed) {
      byFileId.put(reference, node);
    }
    return node;
  }

  private void collect(Tag page, boolean subprocess) {
    double top = pages == 0 ? 0 : bottom + PAGE_GAP;
    int before = nodes.size();
    for (Tag inner : page.all("page")) {
      if (inner.all("net").stream().anyMatch(net -> net.has("transition"))) {
        subprocesses.add(new Key(scope, inner.attribute("id")));
      }
    }
    for (String kind : List.of("place", "transition")) {
      for (Tag tag : page.all(kind)) {
        Key key = new Key(scope, tag.attribute("id"));
        if (subprocesses.contains(key)
            || (subprocess && kind.equals("place") && byFileId.containsKey(key))) {
          tag.skip();
        } else {
          add(tag, top);
        }
      }
      for (Tag reference : page.all("reference" + kind)) {
        references.put(claim(reference), reference);
        reference.attribute("ref");
      }
    }
    pages += nodes.size() > before ? 1 : 0;
    for (Tag child : page.children()) {
      if (ARCS.contains(child.name())) {
        arcs.add(new Item(child.markRead(), "", "", null, top, scope));
      } else if (!child.attribute("source").isEmpty()) {
        source.report.omit(
            "",
            "The <%s> from \"%s\" to \"%s\" is a kind of arc that Quipu lacks, and is left out."
                .formatted(child.name(), child.attribute("source"), child.attribute("target")));
        child.skip();
      }
    }
    for (Tag inner : page.all("page")) {
      collect(inner, false);
      for (Tag net : inner.all("net")) {
        net.skip("type");
        if (subprocesses.contains(new Key(scope, inner.attribute("id")))) {
          collect(net, true);
        } else {
          net.skip();
        }
      }
    }
    PnmlTools.skipViews(page);
  }

  private Key claim(Tag tag) {
    Key key = new Key(scope, tag.attribute("id"));
    if (byFileId.containsKey(key) || references.containsKey(key)) {
      throw source.report.error(
          tag,
          (key.id().isEmpty()
                  ? "A second node has no id"
                  : "The id \"" + key.id() + "\" is used twice")
              + ", so it is unclear where its arcs lead.");
    }
    return key;
  }

  private void add(Tag tag, double top) {
    Key key = claim(tag);
    String label = source.label(tag, "name");
    String name = !label.isEmpty() ? label : key.id().isEmpty() ? "unnamed" : key.id();
    Item same = shared.get(name);
    if (same != null) {
      byFileId.put(key, same);
      tag.skip();
      return;
    }
    String id = source.report.newId(key.id());
    if (!names.add(tag.name() + name)) {
      String unique =
          name + " (" + (name.equals(key.id()) ? Integer.toString(scope + 1) : key.id()) + ")";
      source.report.warn(
          id,
          "A second %s is called \"%s\", and was renamed \"%s\"."
              .formatted(tag.name(), name, unique));
      name = unique;
    }
    Tag graphics = tag.first("graphics");
    if (nodes.isEmpty() && graphics != null && tag.name().equals("place")) {
      source.fitPlacesOf(graphics.first("dimension"));
    }
    Tag point =
        graphics != null
            ? graphics.first("position")
            : tag.attribute("positionX").isEmpty() ? null : tag;
    Position position = source.point(point, 0, top);
    bottom = position == null ? bottom : Math.max(bottom, position.y());
    Item node = new Item(tag, id, name, position, top, scope);
    nodes.add(node);
    byFileId.put(key, node);
    shared.replace(name, node);
    source.report.became(tag, id, tag.name() + " \"" + name + "\"");
  }
}
