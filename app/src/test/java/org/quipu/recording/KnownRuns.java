package org.quipu.recording;

import java.util.Map;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Strategy;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;

/** Nets whose runs can be worked out on paper. */
final class KnownRuns {
  private KnownRuns() {}

  /**
   * A token arrives at 0, 1, 2 and so on. The queue finishes one at 2.5, 5, 7.5 and so on, and they
   * gather in "Done".
   */
  static Net clockwork(String queue) {
    return new NetBuilder()
        .queueingPlace("In", Strategy.IS, 1)
        .service(Distribution.deterministic(1))
        .tokens(1)
        .queueingPlace(queue, Strategy.FCFS, 1)
        .service(Distribution.deterministic(2.5))
        .place("Done")
        .transition("arrive")
        .from("In")
        .to("In")
        .to(queue)
        .transition("leave")
        .from(queue)
        .to("Done")
        .build();
  }

  static Recorder recorder(Net net, String title, Engine engine, double length) {
    RunOptions options = RunOptions.DEFAULT.withSeed(1).withEngine(engine).withLength(length);
    return new Recorder(net, title, options, any -> Map.of());
  }
}
