package org.quipu.ui.analysis;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.quipu.analysis.limits.Budget;
import org.quipu.compile.CompiledNet;

/** Something that the panel can ask about a net. */
interface Inquiry {
  String title();

  /** Controls for the panel's bar, which call back when the question has changed. */
  default List<Node> controls(Runnable changed) {
    return List.of();
  }

  /**
   * Finds the answer, off the JavaFX thread.
   *
   * @return what makes its view, to be called on that thread
   * @throws ModelException if there is no answer
   */
  Supplier<Node> answer(CompiledNet net, Budget budget);
}
