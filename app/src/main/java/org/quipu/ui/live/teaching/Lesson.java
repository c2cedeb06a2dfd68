package org.quipu.ui.live.teaching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.simulation.Engine;
import org.quipu.ui.live.run.LiveTab;
import org.quipu.ui.live.run.Speed;

/**
 * A guided tour of one net.
 *
 * @param net the name of an example, or a model file beside the lesson
 */
public record Lesson(int version, String title, String summary, String net, List<Step> steps) {
  /** One page, with what is set up on reaching it and what the student is asked to do. */
  public record Step(String text, @Nullable Setup setup, @Nullable Goal goal) {}

  /**
   * What a page changes in the window. Anything left out stays as it is.
   *
   * @param reset discards the run so far
   * @param useSplit has runs use the partition shown under Split
   * @param select the names of places
   */
  public record Setup(
      @Nullable String net,
      boolean reset,
      boolean useSplit,
      @Nullable Speed speed,
      @Nullable LiveTab tab,
      @Nullable List<String> select,
      @Nullable String configuration,
      @Nullable Long seed,
      @Nullable Engine engine,
      @Nullable Integer threads,
      @Nullable Integer slices) {}

  /**
   * What completes a page.
   *
   * @param task the instruction to the student
   * @param name the transition or place, for the kinds that concern one
   */
  public record Goal(Kind kind, String task, @Nullable String name, double amount) {}

  /** The things that a lesson can wait for. */
  public enum Kind {
    /** The named transition has fired {@code amount} times in this run. */
    FIRED,
    /** The named place holds at least {@code amount} tokens. */
    TOKENS,
    /** The model time has reached {@code amount}. */
    TIME,
    /** The run has done {@code amount} barrier rounds. */
    ROUNDS,
    STEPPED_BACK,
    FINISHED,
    /** The decomposition under Split has reached its last stage. */
    FILM_ENDED,
    /** The slider under Split stands at {@code amount} logical processes. */
    PARTS;

    boolean needsAmount() {
      return this != STEPPED_BACK && this != FINISHED && this != FILM_ENDED;
    }
  }
}
