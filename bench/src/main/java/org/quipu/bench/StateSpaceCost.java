package org.quipu.bench;

import java.nio.file.Path;
import java.util.Objects;
import org.quipu.analysis.limits.Budget;
import org.quipu.analysis.states.StateSpace;
import org.quipu.compile.NetCompiler;
import org.quipu.io.ModelFiles;

/** Times the state space of a net, liveness included. Without an argument, that of Kanban. */
public final class StateSpaceCost {
  private StateSpaceCost() {}

  public static void main(String[] args) {
    Path file =
        args.length > 0
            ? Path.of(args[0])
            : Path.of(
                System.getProperty("quipu.shared", "."), "models/pnml/mcc_Kanban-PT-00005.pnml");
    long start = System.nanoTime();
    StateSpace space =
        StateSpace.of(NetCompiler.compile(ModelFiles.open(file).net()), Budget.standard());
    Table.line(
        "%s: %,d states, %,d edges, %.1f s in a heap of at most %d MB. %s",
        file.getFileName(),
        space.states(),
        space.edges(),
        (System.nanoTime() - start) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20,
        Objects.requireNonNullElse(space.stopped(), "Complete."));
  }
}
