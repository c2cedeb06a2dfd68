package org.quipu.sweep;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.simulation.Engine;
import org.quipu.simulation.RunOptions;

/**
 * Tells one sweep from another. It is stored, so a change to the text of any of its parts keeps the
 * sweeps of earlier releases from resuming.
 */
final class Fingerprint {
  private Fingerprint() {}

  /** Covers all that decides the numbers, so neither threads, nor the shard, nor the drawing. */
  static String of(Net net, Cases cases, RunOptions options, Selection selection) {
    boolean exact = options.engine() == Engine.SEQUENTIAL || options.engine() == Engine.PIPELINE;
    RunOptions deciding = options.withThreads(0).withEngine(exact ? Engine.AUTO : options.engine());
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Object part : List.of(ModelFiles.toText(undrawn(net)), cases, deciding, selection)) {
        digest.update(part.toString().getBytes(StandardCharsets.UTF_8));
      }
      return PointTrailer.VERSION + "-" + HexFormat.of().formatHex(digest.digest(), 0, 6);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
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
