package org.quipu.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
import org.quipu.io.text.TreeHandler;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Metric;
import org.quipu.results.MovingAverage;
import org.quipu.results.Overview;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;
import org.xml.sax.Attributes;

/**
 * Reads the {@code .simqpn} files of SimQPN and of Quipu. Metrics that it does not know are
 * skipped.
 */
public final class SimqpnReader {
  private static final int MAX_BUCKETS = 1_000_000;

  private SimqpnReader() {}

  public static Results read(TextFile file) {
    Entry top = new Entry(file);
    XmlInput.parse(file, true, new Tree(file, top));
    Entry root = top.children().get(0);

    Overview overview = overview(root.first("overview"));
    return new Results(
        summary(root),
        root.all("observed-element").stream().map(at -> location(at, at.kind())).toList(),
        root.findings("finding", Entry.TEXT),
        overview);
  }

  private static Overview overview(Entry overview) {
    return new Overview(
            overview.all("flow").stream()
                .map(flow -> flow.flow(location(flow, LocationKind.FLOW), "place-id"))
                .toList(),
            overview.all("resource").stream()
                .map(each -> each.resource("place", "half-width"))
                .toList(),
            overview.texts("bottleneck"),
            overview.find("load-factor").map(factor -> factor.estimate("half-width")).orElse(null),
            overview.text("remark"),
            overview.text("time-unit"))
        .withMeasures(
            overview.all("measure").stream()
                .map(each -> each.measured("location-id", "half-width"))
                .toList());
  }

  /** SimQPN records neither seed nor lengths, which stay 0 and NaN. */
  private static RunSummary summary(Entry root) {
    Entry run = root.first("run");
    String engine = run.has("engine") ? run.text("engine") : "SimQPN " + root.text("qpme-version");
    return new RunSummary(
        root.text("configuration-name"),
        run.text("method"),
        run.whole("seed", 0),
        run.number("warm-up"),
        run.number("length"),
        run.count("replications", 1),
        run.whole("events", 0),
        run.text("partial").strip().equalsIgnoreCase("true"),
        new RunSummary.Execution(
            engine,
            run.text("reason"),
            run.count("threads", 1),
            run.number("wall-seconds"),
            EngineFigures.protocol(root),
            EngineFigures.splicing(root)));
  }

  private static Location location(Entry element, LocationKind kind) {
    return new Location(
        kind,
        element.text("id"),
        element.text("name"),
        element.count("stats-level", 0),
        metrics(element, kind, false),
        element.all("color").stream().map(color -> color(color, kind)).toList());
  }

  private static ColorResults color(Entry color, LocationKind kind) {
    return new ColorResults(
        color.text("id"),
        color.text("name"),
        color.text("real-color"),
        metrics(color, kind, true),
        color.find("batches").map(Entry::batches).orElse(null),
        color.find("histogram").map(SimqpnReader::histogram).orElse(null),
        color.all("moving-average").stream()
            .map(
                curve ->
                    new MovingAverage(
                        curve.count("window", 0), list(curve, "values"), list(curve, "times")))
            .toList());
  }

  private static List<Double> list(Entry entry, String key) {
    return Arrays.stream(entry.text(key).split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> entry.parse(key, word))
        .toList();
  }

  private static Map<Metric, Estimate> metrics(Entry owner, LocationKind kind, boolean ofColor) {
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    Map<String, Double> others = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Entry entry : owner.all("metric")) {
      Estimate estimate = entry.estimate("half-width");
      ResultNames.metric(entry.text("type"), kind, ofColor)
          .ifPresentOrElse(
              metric -> metrics.put(metric, estimate),
              () -> others.put(entry.text("type").strip(), estimate.value()));
    }
    // SimQPN's interval lies around the mean of the whole batches, not around meanST.
    Estimate mean = metrics.get(Metric.MEAN_RESIDENCE_TIME);
    Double halfWidth = others.get("ciHalfLenST");
    if (mean != null && !mean.hasInterval() && halfWidth != null) {
      metrics.put(
          Metric.MEAN_RESIDENCE_TIME,
          new Estimate(
              others.getOrDefault("stdStateMeanST", mean.value()),
              halfWidth,
              others.getOrDefault("confLevelST", 95.0) / 100));
    }
    return metrics;
  }

  private static Histogram histogram(Entry histogram) {
    Map<Double, Double> percentiles = new TreeMap<>();
    for (Entry percentile : histogram.first("percentiles").all("percentile")) {
      percentiles.put(percentile.number("for"), percentile.number(Entry.TEXT));
    }
    List<Long> counts = new ArrayList<>();
    for (Entry bucket : histogram.first("buckets").all("bucket")) {
      int index = bucket.count("index", counts.size());
      if (index >= MAX_BUCKETS || index > counts.size() + 1000) {
        throw bucket.error("the index " + index + " is far beyond the buckets before it.");
      }
      while (counts.size() <= index) {
        counts.add(0L);
      }
      counts.set(index, bucket.whole(Entry.TEXT, 0));
    }
    Entry curve = histogram.first("curve");
    return new Histogram(
        histogram.number("bucket-size"),
        counts,
        histogram.first("mean").number(Entry.TEXT),
        percentiles,
        new CurveColumns(
                list(curve, "times"),
                list(curve, "shares"),
                list(curve, "half-widths"),
                curve.number("confidence"))
            .points(curve));
  }

  private static final class Tree extends TreeHandler<Entry> {
    private final TextFile file;

    Tree(TextFile file, Entry top) {
      super(top);
      this.file = file;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
      if (uri.startsWith(SimqpnWriter.NAMESPACE_FAMILY) && !uri.equals(SimqpnWriter.NAMESPACE)) {
        throw file.error(
            "It was written by a newer Quipu (format " + uri + "). Update Quipu to open it.");
      }
    }

    @Override
    protected Entry begin(Entry parent, String name, int line, Attributes attributes) {
      Entry entry = parent.add(name, line);
      for (int i = 0; i < attributes.getLength(); i++) {
        entry.put(attributes.getLocalName(i), attributes.getValue(i));
      }
      return entry;
    }

    @Override
    protected void end(Entry entry, String text) {
      if (!entry.has(Entry.TEXT) && !text.isBlank()) {
        entry.put(Entry.TEXT, text);
      }
    }
  }
}
