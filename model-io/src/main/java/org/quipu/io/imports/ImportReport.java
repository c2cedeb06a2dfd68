package org.quipu.io.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.OpenedModel;
import org.quipu.io.TextFile;
import org.quipu.net.Net;
import org.quipu.net.Omission;
import org.quipu.validation.Problem;

/**
 * What a reader tells of a file. Whatever can change behaviour is honoured or named here: as a
 * warning if the figures are still right, and as an omission if they are not.
 */
public final class ImportReport {
  private static final int OWNERS_SHOWN = 3;
  private static final int KINDS_SHOWN = 30;

  private final TextFile file;
  private final Set<Problem> warnings = new LinkedHashSet<>();
  private final Set<Omission> omissions = new LinkedHashSet<>();
  private final Set<String> ids = new HashSet<>();
  private final Map<Tag, Owner> owners = new HashMap<>();

  private record Owner(String id, String words) {}

  public ImportReport(TextFile file) {
    this.file = file;
    if (file.guessed()) {
      warn("", TextFile.GUESS_WARNING);
    }
  }

  /** Tells of something assumed, repaired or left out, in spite of which the figures are right. */
  public void warn(String elementId, String message) {
    warnings.add(Problem.warning(elementId, message));
  }

  /** Tells of something without which the figures are wrong. The net opens, but does not run. */
  public void omit(String elementId, String message) {
    omissions.add(new Omission(elementId, message));
  }

  /** For a file of which no net can be made. */
  public FileException error(Tag tag, String problem) {
    return file.error(tag.line(), problem);
  }

  /** For an arc between two places or two transitions, of which one has the tag {@code end}. */
  public FileException joinsLikeNodes(Tag arc, String subject, Tag end) {
    return error(
        arc, subject + " joins two " + end.name() + "s, but must join a place and a transition.");
  }

  /** An id like the given one that is new, and valid in a {@code .qpe} file. */
  public String newId(String wish) {
    String base = (wish.startsWith("_") ? wish : "_" + wish).replaceAll("[^\\w.-]", "_");
    String id = base;
    for (int number = ids.size(); !ids.add(id); number++) {
      id = base + "." + number;
    }
    return id;
  }

  /**
   * Says what a tag became, such as {@code place "Ready"}, for telling of unknown content in it.
   */
  public void became(Tag tag, String elementId, String words) {
    owners.put(tag, new Owner(elementId, words));
  }

  /** Numbers the names of nets that are empty or repeated. */
  public static List<String> distinct(List<String> names) {
    List<String> distinct = new ArrayList<>();
    for (String name : names) {
      distinct.add(
          name.isEmpty() || distinct.contains(name)
              ? (name + " (" + (distinct.size() + 1) + ")").strip()
              : name);
    }
    return distinct;
  }

  /**
   * Picks one of a file's nets, and says so if there are others.
   *
   * @param wanted a name or a number from 1; null for the first
   * @return its index
   */
  public int chooseNet(List<String> names, @Nullable String wanted) {
    List<String> distinct = distinct(names);
    String listed =
        distinct.stream().map(name -> "\"" + name + "\"").collect(Collectors.joining(", "));
    if (wanted == null) {
      if (names.size() > 1) {
        warn(
            "",
            "The file has %d nets: %s. The first was read; --net chooses another."
                .formatted(names.size(), listed));
      }
      return 0;
    }
    int index = distinct.indexOf(wanted);
    index = index < 0 && wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) - 1 : index;
    if (index < 0 || index >= names.size()) {
      throw file.error("It has no net \"" + wanted + "\". Its nets are " + listed + ".");
    }
    return index;
  }

  /**
   * Ends the reading. Names each element and attribute that was neither read nor skipped.
   *
   * @param harmless the names, in lower case, of elements and attributes that change no behaviour
   *     wherever they are
   */
  public OpenedModel finish(Net net, Tag root, Set<String> harmless) {
    Map<String, Set<Owner>> unknown = new LinkedHashMap<>();
    collect(root, new Owner("", ""), harmless, unknown);
    unknown.entrySet().stream()
        .limit(KINDS_SHOWN)
        .forEach(kind -> warnOfUnknown(kind.getKey(), kind.getValue()));
    if (unknown.size() > KINDS_SHOWN) {
      warn("", (unknown.size() - KINDS_SHOWN) + " more kinds of unknown content are left out.");
    }
    return new OpenedModel(net.withOmissions(List.copyOf(omissions)), List.copyOf(warnings));
  }

  private void collect(
      Tag tag, Owner outer, Set<String> harmless, Map<String, Set<Owner>> unknown) {
    Owner owner = owners.getOrDefault(tag, outer);
    for (String attribute : tag.unreadAttributes()) {
      if (!harmless.contains(attribute.toLowerCase(Locale.ROOT))) {
        note(unknown, "the attribute \"" + attribute + "\" of <" + tag.name() + ">", owner, tag);
      }
    }
    for (Tag child : tag.children()) {
      if (child.isSkipped() || child.isEmpty() || harmless.contains(child.name())) {
        continue;
      }
      if (child.isRead()) {
        collect(child, owner, harmless, unknown);
      } else {
        String tool = child.attribute("tool");
        note(
            unknown,
            "<" + child.name() + ">" + (tool.isEmpty() ? "" : " of the tool " + tool),
            owner,
            child);
      }
    }
  }

  private static void note(Map<String, Set<Owner>> unknown, String kind, Owner owner, Tag tag) {
    unknown
        .computeIfAbsent(kind, unused -> new LinkedHashSet<>())
        .add(owner.words().isEmpty() ? new Owner("", "line " + tag.line()) : owner);
  }

  private void warnOfUnknown(String kind, Set<Owner> where) {
    String shown =
        where.stream().limit(OWNERS_SHOWN).map(Owner::words).collect(Collectors.joining(", "));
    String more =
        where.size() > OWNERS_SHOWN ? " and " + (where.size() - OWNERS_SHOWN) + " more" : "";
    warn(
        where.iterator().next().id(),
        "Quipu does not know " + kind + ", and leaves it out (" + shown + more + ").");
  }
}
