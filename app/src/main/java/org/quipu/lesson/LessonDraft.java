package org.quipu.lesson;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;

/**
 * A lesson that is being written, with undo. Its fields are addressed as in the file, by paths such
 * as {@code /steps/0/question/ask}.
 */
public final class LessonDraft {
  private static final Map<String, List<String>> FIELDS_OF_KINDS =
      Map.of(
          "number", List.of("predict", "answer", "figure", "tolerance", "unit"),
          "choice", List.of("predict", "options"),
          "net", List.of("conditions", "mayChange", "solution"));

  private final Deque<ObjectNode> past = new ArrayDeque<>();
  private final Deque<ObjectNode> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private ObjectNode tree;
  private ObjectNode saved;
  private String typedAt = "";

  /** It takes in every net that can be read, and fixes the ids that hand-ins go by. */
  public LessonDraft(OpenedLesson opened) {
    Lesson lesson = opened.lesson();
    tree = TeachingFiles.JSON.valueToTree(lesson);
    tree.put("version", Lesson.VERSION);
    for (int step : lesson.questionSteps()) {
      put("/steps/" + step + "/question/id", lesson.questionId(step));
    }
    for (String name : OpenedLesson.netNames(lesson)) {
      try {
        if (!lesson.nets().containsKey(name)) {
          tree.withObjectProperty("nets").put(name, ModelFiles.toText(opened.model(name).net()));
        }
      } catch (FileException missing) {
        // The checks name it, and the lecturer can choose another.
      }
    }
    saved = tree;
  }

  /** A lesson of one empty step on a net. */
  public static LessonDraft on(String name, Net net) {
    Lesson.Step step = new Lesson.Step("", Setup.NONE, null, null, "", List.of());
    return new LessonDraft(
        new OpenedLesson(
            new Lesson(
                Lesson.VERSION,
                "",
                "",
                name,
                List.of(),
                List.of(step),
                Map.of(name, ModelFiles.toText(net))),
            null));
  }

  public OpenedLesson opened() {
    return new OpenedLesson(TeachingFiles.JSON.convertValue(tree, Lesson.class), null);
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public boolean isModified() {
    return !tree.equals(saved);
  }

  public void markSaved() {
    saved = tree;
  }

  public boolean has(String path) {
    return !tree.at(path).isMissingNode();
  }

  /** Empty if the field is absent. */
  public String text(String path) {
    return tree.at(path).asText("");
  }

  public int size(String path) {
    return tree.at(path).size();
  }

  public List<String> list(String path) {
    List<String> items = new ArrayList<>();
    tree.at(path).forEach(item -> items.add(item.asText()));
    return items;
  }

  public Map<String, String> map(String path) {
    Map<String, String> entries = new LinkedHashMap<>();
    tree.at(path)
        .properties()
        .forEach(entry -> entries.put(entry.getKey(), entry.getValue().asText()));
    return entries;
  }

  /** Null or empty text takes the field away. Changes in a row to one field are undone together. */
  public void set(String path, @Nullable Object value) {
    edit(path, root -> put(path, value));
  }

  public void insert(String list, int index, Object value) {
    edit(
        "",
        root ->
            root.withArray(list).insert(index, TeachingFiles.JSON.<JsonNode>valueToTree(value)));
  }

  public void remove(String list, int index) {
    edit("", root -> root.withArray(list).remove(index));
  }

  public void move(String list, int from, int to) {
    edit(
        "",
        root -> {
          ArrayNode items = root.withArray(list);
          items.insert(to, items.remove(from));
        });
  }

  /** Gives a step a question of a kind, or none for empty text. What both kinds have is kept. */
  public void setQuestion(int step, String kind) {
    String path = "/steps/" + step + "/question";
    edit(
        "",
        root -> {
          if (kind.isEmpty()) {
            put(path, null);
            return;
          }
          if (!has(path)) {
            put(path + "/id", unusedId());
          }
          put(path + "/kind", kind);
          List<String> own = FIELDS_OF_KINDS.getOrDefault(kind, List.of());
          FIELDS_OF_KINDS.values().stream()
              .flatMap(List::stream)
              .filter(field -> !own.contains(field))
              .forEach(field -> put(path + "/" + field, null));
          if (kind.equals("choice") && !has(path + "/options")) {
            put(path + "/options", List.of(Map.of("right", true), Map.of()));
          }
        });
  }

  private String unusedId() {
    Set<String> used = Set.copyOf(tree.path("steps").findValuesAsText("id"));
    int number = used.size() + 1;
    while (used.contains("q" + number)) {
      number++;
    }
    return "q" + number;
  }

  public List<String> netNames() {
    return List.copyOf(map("/nets").keySet());
  }

  public boolean isUsed(String net) {
    return OpenedLesson.netNames(opened().lesson()).contains(net);
  }

  /** Returns its name, which has a number if the wanted one is taken. */
  public String addNet(String wanted, Net net) {
    String name = wanted;
    for (int i = 2; netNames().contains(name); i++) {
      name = wanted + " " + i;
    }
    setNet(name, net);
    return name;
  }

  /** Null removes it. */
  public void setNet(String name, @Nullable Net net) {
    set(
        JsonPointer.compile("/nets").appendProperty(name).toString(),
        net == null ? null : ModelFiles.toText(net));
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<ObjectNode> from, Deque<ObjectNode> to) {
    if (!from.isEmpty()) {
      to.push(tree);
      tree = from.pop();
      typedAt = "";
      listeners.forEach(Runnable::run);
    }
  }

  private void edit(String field, Consumer<ObjectNode> change) {
    ObjectNode before = tree;
    tree = before.deepCopy();
    change.accept(tree);
    if (!tree.equals(before)) {
      if (field.isEmpty() || !field.equals(typedAt)) {
        past.push(before);
      }
      typedAt = field;
      future.clear();
      listeners.forEach(Runnable::run);
    }
  }

  private void put(String path, @Nullable Object value) {
    JsonPointer pointer = JsonPointer.compile(path);
    String field = pointer.last().getMatchingProperty();
    if (value != null && !value.equals("")) {
      tree.withObject(pointer.head()).set(field, TeachingFiles.JSON.valueToTree(value));
    } else if (tree.at(pointer.head()) instanceof ObjectNode owner) {
      owner.remove(field);
      if (owner.isEmpty() && pointer.head().toString().endsWith("/solution")) {
        put(pointer.head().toString(), null);
      }
    }
  }
}
