package org.quipu.recording;

import java.util.ArrayList;
import java.util.List;
import org.quipu.captions.Shorthand;
import org.quipu.execution.RoundTrace;
import org.quipu.recording.Choreography.Timed;
import org.quipu.recording.film.Film.Subtitle;
import org.quipu.spacetime.Commentary;

/** The clock and the latest event of a film, in words. */
final class Subtitles {
  private Subtitles() {}

  static List<Subtitle> of(Choreography plan, String unit) {
    List<Subtitle> subtitles = new ArrayList<>();
    Subtitle last = new Subtitle(0, "", "The run begins.");
    int told = -1;
    for (double second : plan.frames()) {
      String text = last.text();
      while (told < plan.shotAt(second)) {
        Timed next = plan.shots().get(++told);
        text = plan.isStep(next) ? describe(next, plan.tape().isSplit()) : text;
      }
      String clock = ("Time " + Shorthand.clock(plan.time(second)) + " " + unit).strip();
      if (!clock.equals(last.clock()) || !text.equals(last.text())) {
        last = new Subtitle(second, clock, text);
        subtitles.add(last);
      }
    }
    return subtitles;
  }

  private static String describe(Timed shot, boolean split) {
    Commentary words = new Commentary(shot.diagram());
    List<RoundTrace.Event> news = shot.shot().news();
    if (news.isEmpty()) {
      return words.round();
    }
    RoundTrace.Event event =
        news.stream().filter(one -> !one.sent().isEmpty()).findFirst().orElse(news.get(0));
    String text = words.event(event);
    return (split ? text : text.replaceFirst("^LP 1 at", "At"))
        + (news.size() > 1 ? " With it, " + Shorthand.count(news.size() - 1L, "other") + "." : "");
  }
}
