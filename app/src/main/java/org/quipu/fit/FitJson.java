package org.quipu.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.quipu.fitting.Caveat;
import org.quipu.fitting.Fit;
import org.quipu.fitting.Fitting;
import org.quipu.fitting.Sample;
import org.quipu.io.qpe.Spellings;
import org.quipu.io.results.JsonWriter;
import org.quipu.net.DataSelection;
import org.quipu.net.Distribution;

/** Writes a fitting as JSON. */
public final class FitJson {
  private static final int VERSION = 1;

  private final JsonGenerator json;

  private FitJson(JsonGenerator json) {
    this.json = json;
  }

  /** The doubts are the reader's, about the file. */
  public static void write(
      Fitting fitting, DataSelection selection, List<String> doubts, Writer out)
      throws IOException {
    try (JsonGenerator json = JsonWriter.generator(out)) {
      new FitJson(json).document(fitting, selection, doubts);
    }
    out.write('\n');
  }

  private void document(Fitting fitting, DataSelection selection, List<String> doubts)
      throws IOException {
    Sample sample = fitting.sample();
    json.writeStartObject();
    json.writeStringField("format", "quipu-fit");
    json.writeNumberField("version", VERSION);
    json.writeStringField("column", selection.column());
    json.writeBooleanField("gaps", selection.gaps());
    json.writeNumberField("count", sample.count());
    number("mean", sample.mean());
    number("deviation", sample.deviation());
    number("variation", sample.variation());
    number("min", sample.min());
    number("max", sample.max());
    json.writeArrayFieldStart("warnings");
    for (Caveat caveat : fitting.caveats()) {
      warning(caveat.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'), caveat.message());
    }
    for (String doubt : doubts) {
      warning("file", FitText.sentence(doubt));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("fits");
    for (Fit fit : fitting.fits()) {
      fit(fit);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void warning(String kind, String message) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", kind);
    json.writeStringField("message", message);
    json.writeEndObject();
  }

  private void fit(Fit fit) throws IOException {
    Distribution distribution = fit.distribution();
    json.writeStartObject();
    json.writeStringField("distribution", Spellings.of(distribution.family()));
    json.writeObjectFieldStart("parameters");
    for (String name : distribution.numberNames()) {
      json.writeFieldName(Spellings.number(distribution.family(), name));
      json.writeNumber(String.valueOf(distribution.numbers().get(name)));
    }
    json.writeEndObject();
    json.writeStringField("verdict", FitText.verdict(fit));
    number("distance", fit.distance());
    number("logLikelihood", fit.logLikelihood());
    number("bic", fit.score());
    number("mean", fit.mean());
    number("variation", fit.variation());
    json.writeNumberField("phases", fit.phases());
    json.writeEndObject();
  }

  private void number(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }
}
