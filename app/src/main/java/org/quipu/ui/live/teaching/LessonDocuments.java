package org.quipu.ui.live.teaching;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.AutoLayout;
import org.quipu.exercise.Judge;
import org.quipu.io.FileException;
import org.quipu.io.qpe.Targets;
import org.quipu.lesson.Attempt;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.Question;
import org.quipu.lesson.Variant;
import org.quipu.net.Net;
import org.quipu.ui.document.Document;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.document.LiveWindow;
import org.quipu.ui.shell.Workbench;

/** The tabs of a lesson: one for each net, and one for each question that asks for a net. */
final class LessonDocuments {
  /** A document, and the page that it was last shown for. */
  private record Shown(LiveDocument live, int page) {}

  /** The question is the step that asks for the net, or -1. */
  private record Key(String net, int question) {}

  private final Attempt attempt;
  private final Variant variant;
  private final Workbench workbench;
  private final LiveWindow view;
  private final Map<Key, Shown> opened = new HashMap<>();

  LessonDocuments(Attempt attempt, Workbench workbench, LiveWindow view) {
    this.attempt = attempt;
    variant = attempt.variant();
    this.workbench = workbench;
    this.view = view;
  }

  static boolean asksForNet(Lesson.Step step) {
    return step.question() != null && step.question().kind() == Question.Kind.NET;
  }

  private Key keyOf(int page) {
    String net = variant.lesson().netAt(page);
    for (int i = page; i >= 0; i--) {
      Lesson.Step step = variant.lesson().steps().get(i);
      if (asksForNet(step) || step.setup().net() != null) {
        return new Key(net, asksForNet(step) ? i : -1);
      }
    }
    return new Key(net, -1);
  }

  boolean isOpen(int page) {
    return opened.containsKey(keyOf(page));
  }

  boolean shareDocument(int page, int other) {
    return keyOf(page).equals(keyOf(other));
  }

  /** Brings a page's net to the front, with the page's values. Null if it cannot be opened. */
  @Nullable LiveDocument show(int page) {
    Key key = keyOf(page);
    boolean shown =
        workbench
            .files()
            .attempt(
                "The net could not be opened",
                () -> {
                  Shown known = opened.get(key);
                  if (known == null) {
                    int first = key.question() < 0 ? page : key.question();
                    String name = key.question() < 0 ? key.net() : answerName(first);
                    workbench
                        .files()
                        .openCopy(name, variant.source().model(key.net()), startOf(first));
                    known = new Shown(view.front().orElseThrow(), first);
                  }
                  workbench.show(known.live().tab());
                  opened.put(key, new Shown(known.live(), page));
                  if (known.page() != page) {
                    update(known.live().document(), known.page(), page);
                  }
                });
    return shown ? view.front().orElseThrow() : null;
  }

  /** It is offered as the name of a file, too. */
  private String answerName(int page) {
    String title = variant.lesson().title().replaceAll("[\\\\/:*?\"<>|.\\s]+", " ").strip();
    return (title.isEmpty() ? "answer" : title + ", answer") + " to step " + (page + 1);
  }

  private Net startOf(int page) {
    if (asksForNet(variant.lesson().steps().get(page)) && !attempt.answer(page).isEmpty()) {
      try {
        return Judge.read(attempt.answer(page));
      } catch (FileException damaged) {
        workbench.status(
            "Your kept answer is damaged, so this is the given net. " + damaged.getMessage());
      }
    }
    return variant.netAt(page);
  }

  /** Only what the lesson sets is changed, so the student's own edits stay. */
  private void update(Document document, int before, int page) {
    boolean untouched = !document.isModified();
    if (asksForNet(variant.lesson().steps().get(page))) {
      document.edit("Return to Your Answer", net -> AutoLayout.completed(startOf(page)));
    } else {
      Map<String, String> set = new LinkedHashMap<>(Targets.of(variant.netAt(page)));
      set.entrySet().removeAll(Targets.of(variant.netAt(before)).entrySet());
      set.putAll(variant.lesson().steps().get(page).setup().set());
      set.keySet().retainAll(Targets.of(document.net()).keySet());
      document.edit("Set the Lesson's Values", net -> Targets.set(net, set));
    }
    if (untouched) {
      document.markKept();
    }
  }

  void forget(LiveDocument closed) {
    opened.values().removeIf(shown -> shown.live().equals(closed));
  }

  /** Closes those that hold nothing of the user's, before the lesson starts afresh. */
  void closeUnmodified() {
    opened.values().stream()
        .map(Shown::live)
        .filter(live -> !live.document().isModified() && live.document().file().isEmpty())
        .toList()
        .forEach(live -> workbench.close(live.tab()));
  }
}
