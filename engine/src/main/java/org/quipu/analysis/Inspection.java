package org.quipu.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.quipu.analysis.flows.NetStructure;
import org.quipu.analysis.load.Forecast;
import org.quipu.analysis.load.HeavyTails;
import org.quipu.compile.CompiledNet;
import org.quipu.compile.CompiledNet.FlatProbe;
import org.quipu.compile.NetCompiler;
import org.quipu.net.Family;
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
        Forecast forecast = new Forecast(new NetStructure(NetCompiler.compile(net)));
        CompiledNet flat = forecast.structure().net();
        if (!flat.modes().isEmpty()
            && flat.slots().stream().allMatch(slot -> slot.initial() == 0)) {
          problems.add(
              Problem.warning(
                  "", "The net has no token, so nothing can happen. Give a place initial tokens."));
        }
        checkLoad(forecast, problems);
        checkProbes(forecast.structure(), problems);
      } catch (ModelException failure) {
        problems.addAll(failure.problems());
      }
    }
    return problems;
  }

  /** The load of each resource where the traffic equations give it; none if the net has errors. */
  public static List<Forecast.Load> loads(Net net) {
    try {
      return new Forecast(new NetStructure(NetCompiler.compile(net))).loads();
    } catch (ModelException invalid) {
      return List.of();
    }
  }

  private static void checkLoad(Forecast forecast, List<Problem> problems) {
    problems.addAll(forecast.timelessSources());
    if (!forecast.overloads().isEmpty()) {
      problems.add(
          Problem.warning(
              forecast.elementOf(forecast.overloads().get(0).resource()), forecast.instability()));
    }
    IntToDoubleFunction load =
        resource -> {
          Forecast.Load known = forecast.load(resource);
          return known == null ? Double.NaN : known.load();
        };
    // The validator has already spoken of a Pareto time without a mean.
    for (HeavyTails.Tail tail :
        HeavyTails.of(
            forecast,
            load,
            activity ->
                activity.law().family() != Family.PARETO || Double.isFinite(activity.mean()))) {
      problems.add(Problem.warning(tail.activities().get(0).elementId(), tail.message()));
    }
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
