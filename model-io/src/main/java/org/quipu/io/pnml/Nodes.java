package org.quipu.io.pnml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quipu.io.imports.Tag;
import org.quipu.net.Position;

/** The places, transitions and arcs of all pages, laid one page under another, and found by id. */
final class Nodes {
  private static final double PAGE_GAP = 120;

  /**
   * An element of a page.
   *
   * @param top how far its page was moved down
   */
  record Item(Tag tag, String id, String name, @Nullable Position position, double top) {
    boolean isPlace() {
      return tag.name().equals("place");
    }
  }

  private final ImportContext source;
  private final List<Item> nodes = new ArrayList<>();
  private final List<Item> arcs = new ArrayList<>();
  private final Map<String, Item> byFileId = new HashMap<>();
  private final Map<String, Tag> references = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private double bottom;
  private int pages;

  Nodes(ImportContext source, Tag net) {
    this.source = source;
    collect(net);
    if (pages > 1) {
      source.report.warn(
          "",
          "The net's "
              + pages
              + " pages are drawn one under another, and reference nodes are joined with what they refer to.");
    }
  }

  List<Item> all() {
    return nodes;
  }

  List<Item> arcs() {
    return arcs;
  }

  /** The node at one end of an arc, through any chain of reference nodes. */
  Item end(Tag arc, String end) {
    String id = arc.attribute(end);
    List<String> passed = new ArrayList<>();
    Item node = byFileId.get(id);
    while (node == null) {
      Tag reference = references.get(id);
      if (reference == null) {
        throw source.report.error(
            arc,
            "The "
                + end
                + " of arc \""
                + arc.attribute("id")
                + "\" is \""
                + id
                + "\", which does not exist.");
      } else if (passed.size() > references.size()) {
        throw source.report.error(
            reference, "The reference node \"" + id + "\" refers to itself in the end.");
      }
      passed.add(id);
      id = reference.attribute("ref");
      node = byFileId.get(id);
    }
    for (String reference : passed) {
      byFileId.put(reference, node);
    }
    return node;
  }

  private void collect(Tag page) {
    double top = pages == 0 ? 0 : bottom + PAGE_GAP;
    int before = nodes.size();
    for (String kind : List.of("place", "transition")) {
      page.all(kind).forEach(tag -> add(tag, top));
      for (Tag reference : page.all("reference" + kind)) {
        references.put(claim(reference), reference);
      }
    }
    pages += nodes.size() > before ? 1 : 0;
    for (Tag arc : page.all("arc")) {
      arcs.add(new Item(arc, source.report.newId(arc.attribute("id")), "", null, top));
    }
    page.all("page").forEach(this::collect);
  }

  private String claim(Tag tag) {
    String id = tag.attribute("id");
    if (id.isEmpty()) {
      throw source.report.error(tag, "This <" + tag.name() + "> has no id.");
    } else if (byFileId.containsKey(id) || references.containsKey(id)) {
      throw source.report.error(
          tag, "The id \"" + id + "\" is used twice, so it is unclear where its arcs lead.");
    }
    return id;
  }

  private void add(Tag tag, double top) {
    String fileId = claim(tag);
    String id = source.report.newId(fileId);
    String label = tag.label("name");
    String name = label.isEmpty() ? fileId : label;
    if (!names.add(tag.name() + name)) {
      String unique = name + " (" + fileId + ")";
      source.report.warn(
          id,
          "A second "
              + tag.name()
              + " is called \""
              + name
              + "\", and was renamed \""
              + unique
              + "\".");
      name = unique;
    }
    Tag graphics = tag.first("graphics");
    if (nodes.isEmpty() && graphics != null && tag.name().equals("place")) {
      source.fitPlacesOf(graphics.first("dimension"));
    }
    Position position = source.point(graphics == null ? null : graphics.first("position"), 0, top);
    bottom = position == null ? bottom : Math.max(bottom, position.y());
    Item node = new Item(tag, id, name, position, top);
    nodes.add(node);
    byFileId.put(fileId, node);
  }
}
