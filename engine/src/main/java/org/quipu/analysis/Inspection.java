package org.quipu.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Net;
import org.quipu.validation.ModelException;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

/**
 * Everything that can be said about a net before it runs: its errors, and then what its structure
 * shows.
 */
public final class Inspection {
  private Inspection() {}

  public static List<Problem> check(Net net) {
    List<Problem> problems = new ArrayList<>(Validator.check(net));
    if (problems.stream().noneMatch(Problem::isError)) {
      try {
        checkProbes(new NetStructure(NetCompiler.compile(net)), problems);
      } catch (ModelException failure) {
        problems.addAll(failure.problems());
      }
    }
    return problems;
  }

  private static void checkProbes(NetStructure structure, List<Problem> problems) {
    List<FlatProbe> probes = structure.net().probes();
    for (int probe = 0; probe < probes.size(); probe++) {
      FlatProbe flat = probes.get(probe);
      Set<String> reasons = new LinkedHashSet<>();
      for (int color = 0; color < flat.colors().size(); color++) {
        structure.whyUnreachable(probe, color).ifPresent(reasons::add);
      }
      for (String reason : reasons) {
        problems.add(
            Problem.warning(
                flat.id(), "Probe \"" + flat.name() + "\": nothing can reach its end. " + reason));
      }
    }
  }
}
