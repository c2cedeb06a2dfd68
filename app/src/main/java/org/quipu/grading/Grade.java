package org.quipu.grading;

import java.nio.file.Path;
import java.util.List;

/**
 * What one hand-in has earned.
 *
 * @param marks one for each question that earns points; none if the hand-in has a problem
 */
public record Grade(Path file, Cover cover, List<Mark> marks) {
  /**
   * What a hand-in says about itself.
   *
   * @param problem why it cannot be graded; otherwise empty
   */
  public record Cover(String student, String name, String lesson, String problem) {
    static Cover unreadable(String problem) {
      return new Cover("", "", "", problem);
    }
  }

  /**
   * The points for one question.
   *
   * @param judged false if the judge came to no verdict, so that the lecturer should look
   */
  public record Mark(double points, String reason, boolean judged) {}

  public double points() {
    return marks.stream().mapToDouble(Mark::points).sum();
  }
}
