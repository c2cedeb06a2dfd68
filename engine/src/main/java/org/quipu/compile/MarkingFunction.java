package org.quipu.compile;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.quipu.net.Formula;
import org.quipu.net.Quantity;
import org.quipu.validation.ModelException;

/**
 * The rate of a racing mode, or the weight of a transition, as a function of the marking. While it
 * is 0 the mode is not enabled.
 *
 * @param slots for each count of tokens in the formula, the slots that it adds up
 * @param subject the words for it at the start of a sentence
 */
public record MarkingFunction(
    Formula formula, List<List<Integer>> slots, String elementId, String subject) {
  /** Gives the formula's places the tokens of their slots. A run makes this once. */
  public IntToDoubleFunction counts(IntToLongFunction tokensOfSlot) {
    return place -> {
      List<Integer> own = slots.get(place);
      long sum = 0;
      for (int i = 0; i < own.size(); i++) {
        sum += tokensOfSlot.applyAsLong(own.get(i));
      }
      return (double) sum;
    };
  }

  public static boolean isValid(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }

  /** The error for a value that is not valid. */
  public ModelException fault(double value) {
    return new ModelException(
        elementId,
        subject
            + " gives "
            + Quantity.of(value)
            + " in a marking that the net reaches, but must be a finite number, 0 or more. Guard it with if or max.");
  }
}
