package org.quipu.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.Api;
import org.quipu.Internal;
import org.quipu.net.Net;
import org.quipu.validation.Problem;

/** A net as it came from a file, with what saving needs to keep the rest of that file. */
@Api
public final class OpenedModel {
  private final Net net;
  private final List<Problem> warnings;

  private final @Nullable TextFile qpeSource;

  /** A model from a format other than {@code .qpe}. */
  @Internal
  public OpenedModel(Net net, List<Problem> warnings) {
    this(net, warnings, null);
  }

  @Internal
  public OpenedModel(Net net, List<Problem> warnings, @Nullable TextFile qpeSource) {

    this.net = net;
    this.warnings = List.copyOf(warnings);
    this.qpeSource = qpeSource;
  }

  public Net net() {
    return net;
  }

  /** What was assumed or repaired in reading. What is wrong with the net itself is not here. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The text that was opened, if it was a {@code .qpe} file. */
  @Internal
  public @Nullable TextFile qpeSource() {
    return qpeSource;
  }
}
