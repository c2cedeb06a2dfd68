package org.quipu.net;

import java.util.function.IntToDoubleFunction;

/** Parsed arithmetic, whose value may depend on the marking. It is immutable. */
public interface Formula {
  /** The value, given the tokens in each place that the text counts, by the number it was given. */
  double at(IntToDoubleFunction tokens);

  /** A formula that counts no tokens. */
  record Constant(double value) implements Formula {
    @Override
    public double at(IntToDoubleFunction tokens) {
      return value;
    }
  }
}
