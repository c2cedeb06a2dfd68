package org.quipu.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

/** Writes results as JSON, with nothing left out. */
public final class JsonWriter {
  static final String FORMAT = "quipu-results";
  static final int VERSION = 1;

  private final JsonGenerator json;
  private final Results results;

  private JsonWriter(JsonGenerator json, Results results) {
    this.results = results;
    this.json = json;
  }

  /** A generator in the layout of all of Quipu's JSON. Closing it leaves {@code out} open. */
  public static JsonGenerator generator(Writer out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    return new JsonFactory()
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  public static void write(Results results, Writer out) throws IOException {
    try (JsonGenerator json = generator(out)) {
      new JsonWriter(json, results).document();
    }
    out.write('\n');
  }

  private void document() throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    summary(results.summary());
    json.writeArrayFieldStart("findings");
    for (Finding finding : results.findings()) {
      json.writeStartObject();
      json.writeStringField("kind", finding.kind().name());
      json.writeStringField("element", finding.elementId());
      json.writeStringField("message", finding.message());
      if (!finding.affected().isEmpty()) {
        texts("affected", finding.affected());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    overview(results.overview());
    if (!results.overview().within().isEmpty()) {
      sharesWithin();
    }
    json.writeArrayFieldStart("locations");
    for (Location location : results.locations()) {
      location(location);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void summary(RunSummary run) throws IOException {
    json.writeStringField("configuration", run.configuration());
    json.writeStringField("method", run.method());
    json.writeNumberField("seed", run.seed());
    number("warmUp", run.warmUp());
    number("length", run.length());
    json.writeNumberField("replications", run.replications());
    json.writeNumberField("events", run.events());
    json.writeBooleanField("partial", run.partial());
    json.writeObjectFieldStart("execution");
    json.writeStringField("engine", run.execution().engine());
    json.writeStringField("reason", run.execution().reason());
    json.writeNumberField("threads", run.execution().threads());
    number("wallSeconds", run.execution().wallSeconds());
    for (Map.Entry<String, Map<String, Object>> group :
        EngineFigures.of(run.execution()).entrySet()) {
      json.writeObjectFieldStart(group.getKey());
      for (Map.Entry<String, Object> figure : group.getValue().entrySet()) {
        json.writeObjectField(figure.getKey(), figure.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void overview(Overview overview) throws IOException {
    json.writeStringField("timeUnit", overview.timeUnit());
    json.writeArrayFieldStart("flows");
    for (Flow flow : overview.flows()) {
      flow(flow);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("resources");
    for (Resource resource : overview.resources()) {
      json.writeStartObject();
      json.writeStringField("name", resource.name());
      json.writeStringField("kind", ResultNames.of(resource.kind()));
      texts("places", resource.places());
      estimate("utilisation", resource.utilisation());
      json.writeStringField("id", resource.id());
      warnings(resource.figures());
      json.writeEndObject();
    }
    json.writeEndArray();
    texts("bottlenecks", overview.bottlenecks());
    estimate("loadFactor", overview.loadFactor());
    json.writeStringField("remark", overview.remark());
    if (!overview.measures().isEmpty()) {
      json.writeArrayFieldStart("measures");
      for (Measured measure : overview.measures()) {
        json.writeStartObject();
        json.writeStringField("name", measure.name());
        estimate("figure", measure.estimate());
        texts("locationIds", measure.locationIds());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void sharesWithin() throws IOException {
    List<Double> times = results.overview().within();
    numbers("within", times);
    json.writeArrayFieldStart("sharesWithin");
    for (ShareWithin each : ShareWithin.of(results)) {
      for (int i = 0; i < times.size(); i++) {
        json.writeStartObject();
        json.writeStringField("type", ResultNames.of(each.location().kind()));
        json.writeStringField("name", each.location().name());
        json.writeStringField("color", each.color());
        number("time", times.get(i));
        estimate("share", each.shares().get(i));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  /** The main figures under plain names, and then all of them as for a location. */
  private void flow(Flow flow) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", flow.name());
    json.writeStringField("start", flow.start());
    json.writeStringField("color", flow.color());
    estimate("throughput", flow.figures().metrics().get(Metric.DEPARTURE_THROUGHPUT));
    estimate("responseTime", flow.responseTime().orElse(null));
    estimate("lossRate", flow.lossRate().orElse(null));
    json.writeObjectFieldStart("percentiles");
    for (Map.Entry<Double, Estimate> percentile : flow.percentiles().entrySet()) {
      estimate(ResultNames.percent(percentile.getKey()), percentile.getValue());
    }
    json.writeEndObject();
    json.writeStringField("remark", flow.remark());
    texts("placeIds", flow.placeIds());
    figures(flow.figures());
    json.writeEndObject();
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private void location(Location location) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", ResultNames.of(location.kind()));
    json.writeStringField("name", location.name());
    figures(location);
    json.writeEndObject();
  }

  /** The positions among the findings of the warnings about a location, if it has any. */
  private void warnings(Location location) throws IOException {
    int[] positions =
        results.warningsAbout(location).stream().mapToInt(results.findings()::indexOf).toArray();
    if (positions.length > 0) {
      json.writeFieldName("warnings");
      json.writeArray(positions, 0, positions.length);
    }
  }

  private void figures(Location location) throws IOException {
    json.writeStringField("id", location.id());
    json.writeNumberField("level", location.level());
    warnings(location);
    metrics(location.metrics(), location.kind(), false);
    json.writeArrayFieldStart("colors");
    for (ColorResults color : location.colors()) {
      json.writeStartObject();
      json.writeStringField("name", color.name());
      json.writeStringField("id", color.id());
      json.writeStringField("rgb", color.rgb());
      metrics(color.metrics(), location.kind(), true);
      residenceTimes(color);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void metrics(Map<Metric, Estimate> metrics, LocationKind kind, boolean ofColor)
      throws IOException {
    json.writeObjectFieldStart("metrics");
    for (Map.Entry<Metric, Estimate> entry : metrics.entrySet()) {
      estimate(ResultNames.of(entry.getKey(), kind, ofColor), entry.getValue());
    }
    json.writeEndObject();
  }

  private void estimate(String name, @Nullable Estimate estimate) throws IOException {
    if (estimate == null) {
      json.writeNullField(name);
      return;
    }
    json.writeObjectFieldStart(name);
    number("value", estimate.value());
    if (estimate.hasInterval()) {
      number("halfWidth", estimate.halfWidth());
      number("confidence", estimate.confidence());
    }
    json.writeEndObject();
  }

  private void curve(CurveColumns curve) throws IOException {
    json.writeObjectFieldStart("curve");
    numbers("times", curve.times());
    numbers("shares", curve.shares());
    numbers("halfWidths", curve.halfWidths());
    number("confidence", curve.confidence());
    json.writeEndObject();
  }

  private void residenceTimes(ColorResults color) throws IOException {
    Batches batches = color.batches();
    if (batches != null) {
      json.writeObjectFieldStart("batches");
      json.writeNumberField("count", batches.count());
      json.writeNumberField("size", batches.size());
      number("deviation", batches.deviation());
      json.writeEndObject();
    }
    Histogram histogram = color.histogram();
    if (histogram != null) {
      json.writeObjectFieldStart("histogram");
      number("bucketSize", histogram.bucketSize());
      number("mean", histogram.mean());
      json.writeObjectFieldStart("percentiles");
      for (Map.Entry<Double, Double> percentile : histogram.percentiles().entrySet()) {
        number(percentile.getKey().toString(), percentile.getValue());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("counts");
      for (long count : histogram.counts()) {
        json.writeNumber(count);
      }
      json.writeEndArray();
      if (!histogram.curve().isEmpty()) {
        curve(CurveColumns.of(histogram.curve()));
      }
      json.writeEndObject();
    }
    if (!color.movingAverages().isEmpty()) {
      json.writeArrayFieldStart("movingAverages");
      for (MovingAverage average : color.movingAverages()) {
        json.writeStartObject();
        json.writeNumberField("window", average.window());
        numbers("values", average.values());
        numbers("times", average.times());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private void numbers(String name, List<Double> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  /** JSON has no NaN, which becomes null. Jackson writes an infinity as a string. */
  private void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      json.writeNull();
    } else {
      json.writeNumber(value);
    }
  }
}
