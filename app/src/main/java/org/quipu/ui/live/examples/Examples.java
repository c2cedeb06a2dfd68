package org.quipu.ui.live.examples;

import java.util.List;
import java.util.Optional;
import org.quipu.io.ModelFiles;
import org.quipu.lesson.TeachingFiles;
import org.quipu.net.Net;
import org.quipu.ui.live.run.Behaviour;

/** The nets of the bundled examples. */
public final class Examples {
  private Examples() {}

  public static Net net(Example example) {
    String name = example.name() + ".qpe";
    return ModelFiles.open(name, TeachingFiles.bundled("examples/" + name)).net();
  }

  /** The example that a net is or was edited from, which shows in its description. */
  public static Optional<Example> recognise(Net net) {
    return net.description().isBlank()
        ? Optional.empty()
        : Example.all().stream()
            .filter(example -> net(example).description().equals(net.description()))
            .findFirst();
  }

  /** Whether two nets have the same steady state, however they are drawn or run. */
  public static boolean runAlike(Net one, Net other) {
    return Behaviour.of(one.withConfigurations(List.of()))
        .equals(Behaviour.of(other.withConfigurations(List.of())));
  }
}
