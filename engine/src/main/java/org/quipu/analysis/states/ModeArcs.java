package org.quipu.analysis.states;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatMode;
import org.quipu.compile.CompiledNet.Tokens;
import org.quipu.compile.MarkingFunction;
import org.quipu.net.Timing;

/** One mode as arrays of slot and count pairs. */
final class ModeArcs {
  final int transition;
  final Timing timing;
  final long urgency;
  final double weight;
  final @Nullable MarkingFunction function;
  final int[] inputs;
  final int[] outputs;
  final int[] inhibitors;

  /** By how much a firing fills the slots that have a capacity, where it does. */
  final int[] fills;

  ModeArcs(CompiledNet net, FlatMode mode) {
    transition = mode.transition();
    timing = net.transitions().get(transition).timing();
    urgency = net.transitions().get(transition).urgency();
    weight = mode.weight();
    function = mode.function();
    inputs = pairs(mode.inputs());
    outputs = pairs(mode.outputs());
    inhibitors = pairs(mode.inhibitors());
    List<Tokens> gains = new ArrayList<>();
    for (Tokens output : mode.outputs()) {
      int gain =
          output.count()
              - mode.inputs().stream()
                  .filter(input -> input.slot() == output.slot())
                  .mapToInt(Tokens::count)
                  .sum();
      if (gain > 0 && net.slots().get(output.slot()).capacity() > 0) {
        gains.add(new Tokens(output.slot(), gain));
      }
    }
    fills = pairs(gains);
  }

  private static int[] pairs(List<Tokens> list) {
    return list.stream()
        .flatMapToInt(tokens -> IntStream.of(tokens.slot(), tokens.count()))
        .toArray();
  }
}
