package org.quipu.exercise;

import java.util.Map;
import org.quipu.io.ModelFiles;
import org.quipu.io.TextFile;
import org.quipu.lesson.Lesson;
import org.quipu.lesson.OpenedLesson;
import org.quipu.lesson.TeachingFiles;
import org.quipu.net.Net;

/** Small lessons for tests. Their JSON is written with single quotes. */
public final class Samples {
  private Samples() {}

  public static OpenedLesson lesson(String net, String steps) {
    String text =
        "{'version': 2, 'title': 'Test', 'summary': 'A test.', 'net': '%s', 'steps': [%s], 'variables': [{'name': 'rate', 'from': 0.5, 'to': 0.9, 'step': 0.01}]}"
            .formatted(net, steps)
            .replace('\'', '"');
    return new OpenedLesson(
        TeachingFiles.read(new TextFile("test", null, text, false), Lesson.class, 2), null);
  }

  public static OpenedLesson lesson(Net net, String steps) {
    Lesson bare = lesson("own", steps).lesson();
    return new OpenedLesson(
        new Lesson(
            2,
            bare.title(),
            bare.summary(),
            "own",
            bare.variables(),
            bare.steps(),
            Map.of("own", ModelFiles.toText(net))),
        null);
  }

  public static String task(String conditions, String mayChange) {
    return "{'text': 'Do.', 'question': {'kind': 'net', 'ask': 'Mend it.', 'conditions': [%s], 'mayChange': [%s]}}"
        .formatted(conditions, mayChange);
  }
}
