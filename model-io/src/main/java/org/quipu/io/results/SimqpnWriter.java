package org.quipu.io.results;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quipu.io.text.Markup;
import org.quipu.io.text.Numerals;
import org.quipu.results.Batches;
import org.quipu.results.ColorResults;
import org.quipu.results.Estimate;
import org.quipu.results.Finding;
import org.quipu.results.Flow;
import org.quipu.results.Histogram;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Measured;
import org.quipu.results.Metric;
import org.quipu.results.MovingAverage;
import org.quipu.results.Overview;
import org.quipu.results.Resource;
import org.quipu.results.Results;
import org.quipu.results.RunSummary;

/** Writes SimQPN's XML. Whatever it has no place for goes into our namespace, which QPME skips. */
public final class SimqpnWriter {
  static final String NAMESPACE_FAMILY = "urn:quipu:results:";
  static final String NAMESPACE = NAMESPACE_FAMILY + "1";

  private static final String OVERVIEW = "quipu:overview";

  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  private SimqpnWriter(Writer out) {
    this.out = out;
  }

  public static void write(Results results, String model, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    new SimqpnWriter(out).document(results, model);
  }

  private void document(Results results, String model) throws IOException {
    RunSummary run = results.summary();
    LocalDateTime now =
        LocalDateTime.ofEpochSecond(System.currentTimeMillis() / 1000, 0, ZoneOffset.UTC);
    start("simqpn-results");
    attribute("xmlns:quipu", NAMESPACE);
    attribute("qpme-version", "2.2.0");
    attribute("model-file", model);
    attribute("date", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(now) + "Z");
    attribute("name", "Quipu_Output_" + run.configuration());
    attribute("configuration-name", run.configuration());
    enter();
    summary(run);
    for (Finding finding : results.findings()) {
      start("quipu:finding");
      attribute("kind", finding.kind().name());
      attribute("element", finding.elementId());
      if (!finding.affected().isEmpty()) {
        // Not as children, since version 0.1.0 takes all the content for the message.
        attribute(
            "affected",
            finding.affected().stream()
                .map(id -> id.replace("%", "%25").replace(" ", "%20"))
                .collect(Collectors.joining(" ")));
      }
      endWith(Markup.escape(finding.message()));
    }
    if (!results.overview().equals(Overview.EMPTY)) {
      overview(results.overview());
    }
    for (Location location : results.locations()) {
      location(location);
    }
    leave();
  }

  private void summary(RunSummary run) throws IOException {
    start("quipu:run");
    attribute("method", run.method());
    attribute("seed", Long.toString(run.seed()));
    attribute("warm-up", run.warmUp());
    attribute("length", run.length());
    attribute("replications", run.replications());
    attribute("events", Long.toString(run.events()));
    attribute("partial", Boolean.toString(run.partial()));
    attribute("engine", run.execution().engine());
    attribute("reason", run.execution().reason());
    attribute("threads", run.execution().threads());
    attribute("wall-seconds", run.execution().wallSeconds());
    end();
    for (Map.Entry<String, Map<String, Object>> group :
        EngineFigures.of(run.execution()).entrySet()) {
      start("quipu:" + group.getKey());
      for (Map.Entry<String, Object> figure : group.getValue().entrySet()) {
        Object value = figure.getValue();
        attribute(
            figure.getKey(),
            value instanceof Double real ? Numerals.spell(real) : value.toString());
      }
      end();
    }
  }

  private void overview(Overview overview) throws IOException {
    start(OVERVIEW);
    attribute("time-unit", overview.timeUnit());
    attribute("remark", overview.remark());
    enter();
    for (Flow flow : overview.flows()) {
      start("flow");
      attribute("start", flow.start());
      attribute("color", flow.color());
      attribute("remark", flow.remark());
      figures(flow.figures());
      texts("place-id", flow.placeIds());
      leave();
    }
    for (Resource resource : overview.resources()) {
      start("resource");
      attribute("name", resource.name());
      attribute("id", resource.id());
      attribute("kind", ResultNames.of(resource.kind()));
      enter();
      texts("place", resource.places());
      start("utilisation");
      endWith(resource.utilisation());
      leave();
    }
    for (Measured measure : overview.measures()) {
      start("measure");
      attribute("name", measure.name());
      enter();
      texts("location-id", measure.locationIds());
      start("figure");
      endWith(measure.estimate());
      leave();
    }
    texts("bottleneck", overview.bottlenecks());
    Estimate factor = overview.loadFactor();
    if (factor != null) {
      start("load-factor");
      endWith(factor);
    }
    leave();
  }

  private void texts(String name, List<String> texts) throws IOException {
    for (String text : texts) {
      start(name);
      attribute("value", text);
      end();
    }
  }

  private void location(Location location) throws IOException {
    LocationKind kind = location.kind();
    start(kind == LocationKind.TRANSITION ? "quipu:observed-element" : "observed-element");
    attribute("type", ResultNames.of(kind));
    figures(location);
    leave();
  }

  /** Leaves the element open. */
  private void figures(Location location) throws IOException {
    LocationKind kind = location.kind();
    attribute("name", location.name());
    attribute("id", location.id());
    attribute("stats-level", location.level());
    enter();
    metrics(location.metrics(), kind, false);
    for (ColorResults color : location.colors()) {
      start("color");
      attribute("name", color.name());
      attribute("id", color.id());
      attribute("real-color", color.rgb());
      enter();
      metrics(color.metrics(), kind, true);
      residenceTimes(color);
      leave();
    }
  }

  private void metrics(Map<Metric, Estimate> metrics, LocationKind kind, boolean ofColor)
      throws IOException {
    for (Map.Entry<Metric, Estimate> entry : metrics.entrySet()) {
      Estimate estimate = entry.getValue();
      start(ResultNames.isSimqpns(entry.getKey(), kind, ofColor) ? "metric" : "quipu:metric");
      attribute("type", ResultNames.of(entry.getKey(), kind, ofColor));
      endWith(estimate);
    }
  }

  private void residenceTimes(ColorResults color) throws IOException {
    Estimate mean = color.metrics().get(Metric.MEAN_RESIDENCE_TIME);
    if (mean != null && mean.hasInterval()) {
      plainMetric("stdStateMeanST", Numerals.spell(mean.value()));
      plainMetric("ciHalfLenST", Numerals.spell(mean.halfWidth()));
      plainMetric("confLevelST", ResultNames.percent(mean.confidence()));
    }
    Histogram histogram = color.histogram();
    if (histogram != null) {
      histogram(histogram);
    }
    Batches batches = color.batches();
    if (batches != null) {
      start("quipu:batches");
      attribute("count", batches.count());
      attribute("size", Long.toString(batches.size()));
      attribute("deviation", batches.deviation());
      end();
    }
    for (MovingAverage average : color.movingAverages()) {
      start("quipu:moving-average");
      attribute("window", average.window());
      attribute("values", spaced(average.values()));
      attribute("times", spaced(average.times()));
      end();
    }
  }

  private static String spaced(List<Double> values) {
    return values.stream().map(Numerals::spell).collect(Collectors.joining(" "));
  }

  private void plainMetric(String type, String value) throws IOException {
    start("metric");
    attribute("type", type);
    attribute("value", value);
    end();
  }

  private void histogram(Histogram histogram) throws IOException {
    start("histogram");
    attribute("type", "histST");
    attribute("bucket-size", histogram.bucketSize());
    attribute("num-buckets", histogram.counts().size());
    enter();
    start("mean");
    endWith(Numerals.spell(histogram.mean()));
    start("percentiles");
    enter();
    for (Map.Entry<Double, Double> percentile : histogram.percentiles().entrySet()) {
      start("percentile");
      attribute("for", percentile.getKey().toString());
      endWith(Numerals.spell(percentile.getValue()));
    }
    leave();
    start("buckets");
    enter();
    for (int i = 0; i < histogram.counts().size(); i++) {
      start("bucket");
      attribute("index", i);
      endWith(histogram.counts().get(i).toString());
    }
    leave();
    if (!histogram.curve().isEmpty()) {
      CurveColumns curve = CurveColumns.of(histogram.curve());
      start("quipu:curve");
      attribute("times", spaced(curve.times()));
      attribute("shares", spaced(curve.shares()));
      attribute("half-widths", spaced(curve.halfWidths()));
      attribute("confidence", curve.confidence());
      end();
    }
    leave();
  }

  /** All within the overview is in our namespace, so that no search for SimQPN's names finds it. */
  private void start(String given) throws IOException {
    String name = open.contains(OVERVIEW) && !given.contains(":") ? "quipu:" + given : given;
    out.append("  ".repeat(open.size())).append('<').append(name);
    open.push(name);
  }

  private void attribute(String name, double value) throws IOException {
    attribute(name, Numerals.spell(value));
  }

  private void attribute(String name, String value) throws IOException {
    out.append(' ').append(name).append("=\"").append(Markup.escape(value)).append('"');
  }

  private void end() throws IOException {
    open.pop();
    out.write("/>\n");
  }

  private void endWith(String text) throws IOException {
    out.append('>').append(text).append("</").append(open.pop()).append(">\n");
  }

  private void endWith(Estimate estimate) throws IOException {
    attribute("value", estimate.value());
    if (estimate.hasInterval()) {
      attribute("quipu:half-width", estimate.halfWidth());
      attribute("quipu:confidence", estimate.confidence());
    }
    end();
  }

  private void enter() throws IOException {
    out.write(">\n");
  }

  private void leave() throws IOException {
    String name = open.pop();
    out.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
  }
}
