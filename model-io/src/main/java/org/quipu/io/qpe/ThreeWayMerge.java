package org.quipu.io.qpe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.quipu.io.qpe.Element.Formatting;

/**
 * A three-way merge. {@code before} and {@code after} are fresh writings of the net as it was
 * opened and as it is now; their difference is applied to the {@code source} that was opened.
 * Whatever is in neither of the two, such as unknown content, is not touched.
 */
final class ThreeWayMerge {
  private static final Set<String> LISTS =
      Set.of(
          "color-refs",
          "probes",
          "meta-attributes",
          "quipu:notes",
          "quipu:annotations",
          "quipu:measures",
          "quipu:omissions");

  /** The source is of an old version, so it also gets all that 2.1 requires. */
  private final boolean complete;

  private final Map<String, Element> sourceNodes;
  private final Map<String, Element> beforeNodes;

  private ThreeWayMerge(Element source, Element before, boolean complete) {
    this.complete = complete;
    this.sourceNodes = nodesOf(source);
    this.beforeNodes = nodesOf(before);
  }

  static void apply(Element source, Element before, Element after, boolean complete) {
    new ThreeWayMerge(source, before, complete).merge(source, before, after, 0);
  }

  private static Map<String, Element> nodesOf(Element net) {
    Map<String, Element> nodes = new HashMap<>();
    net.walk(
        element -> {
          if (element.name().equals("place") || element.name().equals("transition")) {
            nodes.putIfAbsent(keyOf(element, 0), element);
          }
        });
    return nodes;
  }

  private void merge(Element source, Element before, Element after, int depth) {
    mergeAttributes(source, before, after);
    Map<String, Element> inSource = byKey(source, depth + 1);
    Map<String, Element> inBefore = byKey(before, depth + 1);
    Map<String, Element> inAfter = byKey(after, depth + 1);
    inBefore.forEach(
        (key, old) -> {
          Element present = inSource.get(key);
          if (present != null && !inAfter.containsKey(key)) {
            remove(source, present, old, depth + 1);
          }
        });
    List<Element> wanted = new ArrayList<>();
    boolean arrivals = false;
    for (Map.Entry<String, Element> entry : inAfter.entrySet()) {
      Element now = entry.getValue();
      Element old = inBefore.get(entry.getKey());
      Element present = inSource.get(entry.getKey());
      if (present != null) {
        merge(present, old == null ? new Element(now.name()) : old, now, depth + 1);
        wanted.add(present);
      } else if (complete || old == null || !same(old, now)) {
        wanted.add(arrive(now, depth + 1));
        arrivals = true;
      }
    }
    List<String> survivors = new ArrayList<>(inBefore.keySet());
    survivors.retainAll(inAfter.keySet());
    if (complete || arrivals || !survivors.equals(List.copyOf(inAfter.keySet()))) {
      arrange(source.children(), wanted);
    }
  }

  /** A field and its arithmetic in our namespace change together, or they could disagree. */
  private void mergeAttributes(Element source, Element before, Element after) {
    Set<String> names = new LinkedHashSet<>(after.attributeNames());
    names.addAll(before.attributeNames());
    for (String name : names) {
      String twin = name.startsWith("quipu:") ? name.substring("quipu:".length()) : "quipu:" + name;
      boolean changed =
          !Objects.equals(before.get(name), after.get(name))
              || !Objects.equals(before.get(twin), after.get(twin));
      // A column that the reader chose is written down, since 0.1.0 would take the whole file.
      if (changed || ((complete || Spellings.selectsData(name)) && !source.has(name))) {
        source.set(name, after.get(name));
      }
    }
    if (complete
        && ConfigurationReader.isSetting(after)
        && (Spellings.isMarkedDefault(after, false) || Spellings.isMarkedDefault(after, true))) {
      // The values that were just filled in must not read back as the user's own.
      source.set("id", after.get("id"));
    }
    if (before.has("location-x") && !same(before, after)) {
      List.of("quipu:x", "quipu:y").forEach(name -> source.set(name, after.get(name)));
    }
  }

  private void remove(Element parent, Element element, Element before, int depth) {
    if (LISTS.contains(element.name())) {
      merge(element, before, new Element(element.name()), depth);
      if (!element.children().isEmpty()) {
        return;
      }
    }
    int at = parent.children().indexOf(element);
    Formatting layout = element.layout();
    if (layout == null || layout.before().isBlank()) {
      parent.children().remove(at);
    } else {
      Element comment = new Element("#comment");
      comment.setLayout(new Formatting(layout.before().stripTrailing(), "", null, ""));
      parent.children().set(at, comment);
    }
  }

  /** Builds a new element. Nodes moved from another page keep their unknown content. */
  private Element arrive(Element now, int depth) {
    String key = keyOf(now, depth);
    Element elsewhere = sourceNodes.get(key);
    Element before = beforeNodes.get(key);
    if (elsewhere == null || before == null) {
      now.children().replaceAll(child -> arrive(child, depth + 1));
      return now;
    }
    Element moved = reindented(elsewhere, true);
    merge(moved, before, now, depth);
    return moved;
  }

  private static Element reindented(Element element, boolean top) {
    Element copy = new Element(element.name());
    element.attributeNames().forEach(name -> copy.set(name, element.get(name)));
    element.children().forEach(child -> copy.children().add(reindented(child, false)));
    Formatting layout = element.layout();
    if (layout != null
        && !top
        && !(layout.before() + Objects.toString(layout.beforeEnd(), "")).isBlank()) {
      copy.setLayout(layout);
    }
    return copy;
  }

  /**
   * Reorders the wanted elements among the positions that they already have, and inserts new ones
   * after their neighbours.
   */
  private static void arrange(List<Element> children, List<Element> wanted) {
    Set<Element> present = new HashSet<>(children);
    Set<Element> placed = new HashSet<>(wanted);
    List<Element> arranged = new ArrayList<>();
    int next = 0;
    for (Element child : children) {
      if (!placed.contains(child)) {
        arranged.add(child);
        continue;
      }
      while (!present.contains(wanted.get(next))) {
        arranged.add(wanted.get(next++));
      }
      do {
        arranged.add(wanted.get(next++));
      } while (next < wanted.size() && !present.contains(wanted.get(next)));
    }
    arranged.addAll(wanted.subList(next, wanted.size()));
    children.clear();
    children.addAll(arranged);
  }

  private static boolean same(Element one, Element other) {
    List<String> names = one.attributeNames();
    return one.name().equals(other.name())
        && names.equals(other.attributeNames())
        && names.stream().allMatch(name -> Objects.equals(one.get(name), other.get(name)))
        && one.children().size() == other.children().size()
        && IntStream.range(0, one.children().size())
            .allMatch(i -> same(one.children().get(i), other.children().get(i)));
  }

  private static Map<String, Element> byKey(Element parent, int depth) {
    Map<String, Element> children = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Element child : parent.children()) {
      String key = keyOf(child, depth);
      children.put(key + " " + seen.merge(key, 1, Integer::sum), child);
    }
    return children;
  }

  /** The key by which elements are matched. Run configurations are at depth 2. */
  private static String keyOf(Element element, int depth) {
    if (element.name().equals(AnnotationElements.ITEM)) {
      return "annotation " + element.token("ref");
    }
    if (element.name().equals("quipu:parameter")) {
      return "parameter " + element.get("name");
    }
    if (element.name().equals("meta-attribute") && depth != 2) {
      if (element.has("location-x")) {
        return "location";
      }
      if (ConfigurationReader.isSetting(element)) {
        return "setting "
            + element.token("quipu:configuration")
            + " "
            + element.token("configuration-name");
      }
    }
    return element.name() + " " + (element.name().endsWith("s") ? "" : element.token("id"));
  }
}
