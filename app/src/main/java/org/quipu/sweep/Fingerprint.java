package org.quipu.sweep;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.simulation.Engine;
import org.quipu.simulation.Matching;
import org.quipu.simulation.RunOptions;
import org.quipu.simulation.WarmUp;

/**
 * A hash of all that decides a sweep's figures, so of neither threads, shard nor drawing. Sweep
 * files store it, so the hashed text must stay the same for whatever an earlier release could
 * express. A new option is therefore appended only where it differs from its default. The net is
 * hashed as its {@code .qpe} text, whose writer follows the same rule.
 */
final class Fingerprint {
  private Fingerprint() {}

  static String of(Net net, Cases cases, RunOptions options, Selection selection) {
    String text = ModelFiles.toText(undrawn(net)) + text(cases) + text(options) + text(selection);
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return PointTrailer.FORMAT + "-" + HexFormat.of().formatHex(hash, 0, 6);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static String text(Cases cases) {
    return "Cases[axes=" + cases.axes().stream().map(Fingerprint::text).toList() + "]";
  }

  private static String text(SweepAxis axis) {
    if (axis instanceof SweepAxis.Range range) {
      return "Range[target=%s, from=%s, step=%s, size=%s]"
          .formatted(range.target(), range.from(), range.step(), range.size());
    }
    return "Listed[targets=%s, rows=%s]"
        .formatted(axis.targets(), ((SweepAxis.Listed) axis).rows());
  }

  private static String text(RunOptions options) {
    // Selective Receive, the barrier and the way of waiting change no figure, and are left out.
    // These two give the same figures as the automatic choice.
    // Only a matching that was asked for shows, so that the text of every other run stays as it is.
    String matching =
        options.matching() == Matching.AUTO ? "" : ", matching=" + options.matching().name();
    boolean asAuto = options.engine() == Engine.SEQUENTIAL || options.engine() == Engine.PIPELINE;
    WarmUp warmUp = options.warmUp();
    return new StringJoiner(", ", "RunOptions[", "]")
        .add("configuration=" + options.configuration())
        .add("seed=" + options.seed())
        .add("threads=0")
        .add("engine=" + (asAuto ? Engine.AUTO : options.engine()).name())
        .add("length=" + options.length())
        .add("warmUp=" + (warmUp == null ? "null" : "WarmUp[length=" + warmUp.length() + "]"))
        .add("precision=" + options.precision())
        .add("replications=" + options.replications())
        .add("level=" + options.level())
        .add("slices=" + options.slices())
        .add("tolerance=" + options.tolerance() + matching)
        .add("conflictRule=" + options.conflictRule().name())
        .add("observations=null")
        .toString();
  }

  private static String text(Selection selection) {
    return "Selection[locations=%s, metrics=%s]"
        .formatted(selection.locations(), selection.metrics());
  }

  private static Net undrawn(Net net) {
    Page page = net.page();
    return net.withPage(
        page.withPlaces(page.places().stream().map(place -> place.withPosition(null)).toList())
            .withTransitions(
                page.transitions().stream()
                    .map(transition -> transition.withPosition(null))
                    .toList())
            .withArcs(List.of())
            .withNotes(List.of()));
  }
}
