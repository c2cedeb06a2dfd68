package org.quipu.kernel.firing;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.quipu.kernel.coupling.Coupling;
import org.quipu.sampling.Weights;

/** A fixed choice that is made when the token comes, with numbers that belong to that instant. */
final class CoupledChoice extends AliasChoice {
  private final double[] weights;
  private final UniformRandomProvider byInstant;

  CoupledChoice(
      List<Firing> options, double[] weights, XoRoShiRo128PlusPlus stream, Coupling coupling) {
    super(options, weights, stream);
    this.weights = weights;
    byInstant = coupling.byInstant(stream.nextLong());
  }

  @Override
  Firing choose() {
    return options().get(Weights.draw(weights, weights.length, byInstant));
  }

  /** It knows no way beforehand. */
  @Override
  void aim() {}
}
