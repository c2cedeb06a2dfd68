package org.quipu.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quipu.io.TextFile;
import org.quipu.io.XmlInput;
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

/** Reads what {@link JsonWriter} writes. Fields that it does not know are skipped. */
public final class JsonReader {
  private static final int MAX_DEPTH = 50;

  private JsonReader() {}

  public static Results read(TextFile file) {
    Entry root = parse(file);
    if (!root.text("format").strip().equalsIgnoreCase(JsonWriter.FORMAT)) {
      throw file.error(
          "This JSON is not Quipu's results: its \"format\" is not \"" + JsonWriter.FORMAT + "\".");
    }
    if (root.whole("version", 0) > JsonWriter.VERSION) {
      throw file.error(
          "It was written by a newer Quipu (version "
              + root.text("version")
              + " of the format). Update Quipu to open it.");
    }
    Entry execution = root.first("execution");
    RunSummary summary =
        new RunSummary(
            root.text("configuration"),
            root.text("method"),
            root.whole("seed", 0),
            root.number("warmUp"),
            root.number("length"),
            root.count("replications", 1),
            root.whole("events", 0),
            root.text("partial").strip().equalsIgnoreCase("true"),
            new RunSummary.Execution(
                execution.text("engine"),
                execution.text("reason"),
                execution.count("threads", 1),
                execution.number("wallSeconds"),
                EngineFigures.protocol(execution),
                EngineFigures.splicing(execution)));
    Overview overview = overview(root);
    return new Results(
        summary,
        root.all("locations").stream().map(at -> location(at, at.kind())).toList(),
        root.findings("findings", "message"),
        overview);
  }

  private static Overview overview(Entry root) {
    return new Overview(
        root.all("flows").stream()
            .map(flow -> flow.flow(location(flow, LocationKind.FLOW), "placeIds"))
            .toList(),
        root.all("resources").stream().map(each -> each.resource("places", "halfWidth")).toList(),
        root.texts("bottlenecks"),
        root.find("loadFactor").map(factor -> factor.estimate("halfWidth")).orElse(null),
        root.text("remark"),
        root.text("timeUnit"),
        list(root, "within"),
        root.all("measures").stream()
            .map(each -> each.measured("locationIds", "halfWidth"))
            .toList());
  }

  private static Location location(Entry location, LocationKind kind) {
    return new Location(
        kind,
        location.text("id"),
        location.text("name"),
        location.count("level", 0),
        metrics(location, kind, false),
        location.all("colors").stream().map(color -> color(color, kind)).toList());
  }

  private static ColorResults color(Entry color, LocationKind kind) {
    return new ColorResults(
        color.text("id"),
        color.text("name"),
        color.text("rgb"),
        metrics(color, kind, true),
        color.find("batches").map(Entry::batches).orElse(null),
        color.find("histogram").map(JsonReader::histogram).orElse(null),
        color.all("movingAverages").stream()
            .map(
                curve ->
                    new MovingAverage(
                        curve.count("window", 0), list(curve, "values"), list(curve, "times")))
            .toList());
  }

  private static List<Double> list(Entry owner, String name) {
    return owner.all(name).stream().map(item -> item.number(Entry.TEXT)).toList();
  }

  private static Map<Metric, Estimate> metrics(Entry owner, LocationKind kind, boolean ofColor) {
    Map<Metric, Estimate> metrics = new EnumMap<>(Metric.class);
    for (Entry entry : owner.first("metrics").children()) {
      Estimate estimate = entry.estimate("halfWidth");
      ResultNames.metric(entry.name(), kind, ofColor)
          .ifPresent(metric -> metrics.put(metric, estimate));
    }
    return metrics;
  }

  private static Histogram histogram(Entry histogram) {
    Map<Double, Double> percentiles = new TreeMap<>();
    Entry given = histogram.first("percentiles");
    given.keys().forEach(key -> percentiles.put(given.parse("a key", key), given.number(key)));
    Entry curve = histogram.first("curve");
    return new Histogram(
        histogram.number("bucketSize"),
        histogram.all("counts").stream().map(count -> count.whole(Entry.TEXT, 0)).toList(),
        histogram.number("mean"),
        percentiles,
        new CurveColumns(
                list(curve, "times"),
                list(curve, "shares"),
                list(curve, "halfWidths"),
                curve.number("confidence"))
            .points(curve));
  }

  private static Entry parse(TextFile file) {
    if (file.text().chars().filter(c -> c == ',').count() > XmlInput.MAX_ELEMENTS) {
      throw file.error("It has more than the limit of " + XmlInput.MAX_ELEMENTS + " values.");
    }
    Entry document = new Entry(file);
    try (JsonParser parser = new JsonFactory().createParser(file.text())) {
      parser.nextToken();
      value(parser, document, "the results", 0);
      if (parser.nextToken() != null) {
        throw file.error(
            parser.currentLocation().getLineNr(), "There is more after the end of the JSON.");
      }
    } catch (JsonProcessingException malformed) {
      JsonLocation at = malformed.getLocation();
      String problem = String.valueOf(malformed.getOriginalMessage());
      boolean cut = malformed instanceof JsonEOFException || problem.contains("end-of-input");
      throw file.error(
          at == null ? 0 : at.getLineNr(),
          cut
              ? "The file ends in the middle of its JSON. It may have been cut off in copying."
              : "The JSON is damaged. "
                  + problem.replaceFirst("(?s) ?(\\(for |: enable ).*", "")
                  + ".");
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return document.first("the results");
  }

  private static void value(JsonParser parser, Entry owner, String name, int depth)
      throws IOException {
    int line = parser.currentLocation().getLineNr();
    if (depth > MAX_DEPTH) {
      throw owner.error("values are nested deeper than the limit of " + MAX_DEPTH + ".");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Entry object = owner.add(name, line);
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String field = parser.currentName();
        parser.nextToken();
        value(parser, object, field, depth + 1);
      }
    } else if (token == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        value(
            parser,
            parser.currentToken().isScalarValue() ? owner.add(name, line) : owner,
            parser.currentToken().isScalarValue() ? Entry.TEXT : name,
            depth + 1);
      }
    } else if (token != JsonToken.VALUE_NULL) {
      owner.put(name, parser.getText());
    }
  }
}
