package org.quipu.ui.live.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.Results;

/** The running estimates at the checks of the stopping rule, evenly thinned. */
public final class EstimateHistory {
  private static final int MOST_CHECKS = 160;
  private static final int MOST_FIGURES = 2_000_000;
  private static final int ABSENT = -1;

  /** Values and half-widths in pairs: far smaller than the results that they come from. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Check(double time, float[] figures) {}

  /** A location, or one of its colours. A large net has too many figures to look up each. */
  private record SeriesKey(LocationKind kind, String location, String color) {}

  /** By the ordinal of a metric, where its pair is among the figures. */
  private final Map<SeriesKey, int[]> offsets = new HashMap<>();

  private final List<Check> checks = new ArrayList<>();
  private @Nullable Results latest;
  private double spacing;
  private int width;

  void add(Results estimates) {
    double time = estimates.summary().length();
    if (latest != null && time < latest.summary().length()) {
      checks.clear(); // The next replication has begun.
    }
    latest = estimates;
    if (!checks.isEmpty() && time <= checks.get(checks.size() - 1).time() + spacing) {
      return;
    }
    checks.add(new Check(time, flatten(estimates)));
    if (checks.size() > Math.max(16, Math.min(MOST_CHECKS, MOST_FIGURES / (width / 2 + 1)))) {
      spacing = 2 * (time - checks.get(0).time()) / checks.size();
      thin();
    }
  }

  private void thin() {
    List<Check> all = List.copyOf(checks);
    checks.subList(1, checks.size()).clear();
    for (Check check : all) {
      if (check.time() >= checks.get(checks.size() - 1).time() + spacing) {
        checks.add(check);
      }
    }
  }

  private float[] flatten(Results results) {
    float[] figures = widened(new float[0], width);
    for (Location at : results.allLocations()) {
      // A place's only colour stands in for it, where the place has no figure of its own.
      if (at.colors().size() == 1) {
        figures = write(at, "", at.colors().get(0).metrics(), figures);
      }
      figures = write(at, "", at.metrics(), figures);
      for (ColorResults color : at.colors()) {
        figures = write(at, color.name(), color.metrics(), figures);
      }
    }
    return figures.length == width ? figures : Arrays.copyOf(figures, width);
  }

  /** Returns the figures, or a longer copy if there are new ones. */
  private float[] write(Location at, String color, Map<Metric, Estimate> metrics, float[] figures) {
    int[] columns =
        offsets.computeIfAbsent(new SeriesKey(at.kind(), at.name(), color), added -> noOffsets());
    float[] written = figures;
    for (Map.Entry<Metric, Estimate> figure : metrics.entrySet()) {
      int metric = figure.getKey().ordinal();
      if (columns[metric] == ABSENT) {
        columns[metric] = width;
        width += 2;
        written = width > written.length ? widened(written, 2 * width) : written;
      }
      written[columns[metric]] = (float) figure.getValue().value();
      written[columns[metric] + 1] = (float) figure.getValue().halfWidth();
    }
    return written;
  }

  private static float[] widened(float[] figures, int length) {
    float[] wider = Arrays.copyOf(figures, length);
    Arrays.fill(wider, figures.length, length, Float.NaN);
    return wider;
  }

  private static int[] noOffsets() {
    int[] none = new int[Metric.values().length];
    Arrays.fill(none, ABSENT);
    return none;
  }

  void forgetAfter(double time) {
    checks.removeIf(check -> check.time() > time);
    if (latest != null && latest.summary().length() > time) {
      latest = null;
    }
  }

  public Optional<Results> latest() {
    return Optional.ofNullable(latest);
  }

  /** One estimate over time, with its confidence interval as the range. */
  public Trace trace(TrackedFigure measure) {
    Trace trace = new Trace(MOST_CHECKS + 2);
    int at =
        offsets
            .getOrDefault(
                new SeriesKey(measure.kind(), measure.location(), measure.color()), noOffsets())[
            measure.metric().ordinal()];
    for (Check check : checks) {
      if (at != ABSENT && at < check.figures().length) {
        add(trace, check.time(), check.figures()[at], check.figures()[at + 1]);
      }
    }
    Results last = latest;
    if (last != null && last.summary().length() > checks.get(checks.size() - 1).time()) {
      measure
          .in(last)
          .ifPresent(end -> add(trace, last.summary().length(), end.value(), end.halfWidth()));
    }
    return trace;
  }

  private static void add(Trace trace, double time, double value, double halfWidth) {
    trace.add(time, value, value - halfWidth, value + halfWidth, 1);
  }
}
