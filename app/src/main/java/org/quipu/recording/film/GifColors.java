package org.quipu.recording.film;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The 255 colours of a GIF. Drawings have few flat colours, which must stay exact and must not
 * flicker, so all frames share one table and nothing is dithered.
 */
final class GifColors {
  /** The index of a pixel that stays as it was in the frame before. */
  static final int UNCHANGED = 255;

  private final int[] colours = new int[UNCHANGED + 1];
  private final Map<Integer, Integer> indices = new HashMap<>();
  private int size;

  /** Chooses in turn the colour whose pixels are so far served worst. */
  GifColors(List<int[]> samples) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int[] pixels : samples) {
      for (int pixel : pixels) {
        counts.merge(pixel, 1, Integer::sum);
      }
    }
    List<Integer> seen = new ArrayList<>(counts.keySet());
    seen.sort(Comparator.naturalOrder());
    double[] weights = seen.stream().mapToDouble(one -> counts.getOrDefault(one, 0)).toArray();
    double[] errors = seen.stream().mapToDouble(any -> 1e6).toArray();
    while (size < Math.min(UNCHANGED, seen.size())) {
      int worst = 0;
      for (int i = 0; i < errors.length; i++) {
        worst = weights[i] * errors[i] > weights[worst] * errors[worst] ? i : worst;
      }
      int chosen = seen.get(worst);
      colours[size++] = chosen;
      for (int i = 0; i < errors.length; i++) {
        errors[i] = Math.min(errors[i], distance(seen.get(i), chosen));
      }
    }
  }

  int indexOf(int colour) {
    return indices.computeIfAbsent(colour, this::nearest);
  }

  private int nearest(int colour) {
    int best = 0;
    for (int i = 1; i < size; i++) {
      best = distance(colours[i], colour) < distance(colours[best], colour) ? i : best;
    }
    return best;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (one >> shift & 255) - (other >> shift & 255);
      sum += difference * difference;
    }
    return sum;
  }

  IndexColorModel model() {
    return new IndexColorModel(
        8, colours.length, colours, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
  }
}
