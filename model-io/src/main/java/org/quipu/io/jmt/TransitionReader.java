package org.quipu.io.jmt;

import java.util.ArrayList;
import java.util.List;
import org.quipu.io.jmt.JmtNode.Tokens;
import org.quipu.net.Quantity;

/** Reads the modes of a transition, from arrays that each have one entry for a mode. */
final class TransitionReader {
  private TransitionReader() {}

  static void read(List<Setting> sections, JmtNode station, QueueingNetwork network) {
    if (!sections.stream()
        .map(Setting::type)
        .toList()
        .equals(List.of("Enabling", "Timing", "Firing"))) {
      throw network.report.error(
          sections.get(0).tag(),
          "Transition \""
              + station.name
              + "\" must have the sections Enabling, Timing and Firing.");
    }
    Setting timing = sections.get(1);
    List<Setting> names = timing.part("modeNames").parts();
    List<Setting> delays = entries(timing, "timingStrategies", names);
    List<Setting> servers = entries(timing, "numbersOfServers", names);
    List<Setting> priorities = entries(timing, "firingPriorities", names);
    List<Setting> weights = entries(timing, "firingWeights", names);
    List<Setting> inputs = entries(sections.get(0), "enablingConditions", names);
    List<Setting> inhibitors = entries(sections.get(0), "inhibitingConditions", names);
    List<Setting> outputs = entries(sections.get(2), "firingOutcomes", names);
    TimeReader times = new TimeReader(network, station);
    for (int mode = 0; mode < names.size(); mode++) {
      String name = names.get(mode).text();
      station.modes.add(
          new JmtNode.FiringMode(
              name,
              times.readDelay(name, delays.get(mode)),
              servers.get(mode).limit(),
              Math.max(0, priorities.get(mode).whole()),
              weights.get(mode).number(),
              tokens(inputs.get(mode)),
              tokens(inhibitors.get(mode)),
              tokens(outputs.get(mode))));
    }
  }

  private static List<Setting> entries(Setting section, String name, List<Setting> modes) {
    Setting array = section.part(name);
    if (array.parts().size() != modes.size()) {
      throw section
          .network()
          .report
          .error(array.tag(), "\"" + name + "\" must have one entry for each mode.");
    }
    return array.parts();
  }

  private static List<Tokens> tokens(Setting matrix) {
    List<Tokens> tokens = new ArrayList<>();
    for (Setting array : matrix.parts()) {
      for (Setting vector : array.parts()) {
        String station = vector.part(0).text();
        vector
            .part(1)
            .byClass()
            .forEach(
                (of, entry) -> {
                  Quantity count = entry.limit();
                  if (count != null && !Terms.isZero(count)) {
                    tokens.add(new Tokens(station, of, count));
                  }
                });
      }
    }
    return tokens;
  }
}
