package org.quipu.find;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quipu.io.results.JsonWriter;

/** Writes what a search found as JSON. */
public final class OutcomeJson {
  private static final int VERSION = 1;

  private final JsonGenerator json;

  private OutcomeJson(JsonGenerator json) {
    this.json = json;
  }

  public static void write(Outcome outcome, Writer out) throws IOException {
    try (JsonGenerator json = JsonWriter.generator(out)) {
      new OutcomeJson(json).document(outcome);
    }
    out.write('\n');
  }

  private void document(Outcome outcome) throws IOException {
    Goal goal = outcome.goal();
    json.writeStartObject();
    json.writeStringField("format", "quipu-find");
    json.writeNumberField("version", VERSION);
    json.writeStringField("target", goal.target());
    json.writeStringField("goal", goal.least() ? "least" : "most");
    value("value", outcome.answer().map(Candidate::value).orElse(null));
    value("neighbour", outcome.neighbour().map(Candidate::value).orElse(null));
    json.writeBooleanField("certain", outcome.isCertain());
    json.writeBooleanField("partial", outcome.partial());
    value("from", goal.lowest());
    value("to", goal.highest());
    value("step", goal.range().step().abs().stripTrailingZeros().toPlainString());
    json.writeNumberField("seed", outcome.seed());
    json.writeArrayFieldStart("conditions");
    for (int i = 0; i < goal.conditions().size(); i++) {
      Condition condition = goal.conditions().get(i);
      json.writeStartObject();
      json.writeStringField("name", condition.name());
      json.writeStringField("subject", outcome.subjects().get(i).describe());
      json.writeStringField("figure", condition.figure().label());
      json.writeStringField("relation", condition.atMost() ? "<=" : ">=");
      json.writeNumberField("limit", condition.limit());
      json.writeEndObject();
    }
    json.writeEndArray();
    texts("notes", outcome.notes());
    texts("warnings", outcome.warnings());
    json.writeArrayFieldStart("candidates");
    for (Candidate candidate : outcome.candidates()) {
      candidate(candidate);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void candidate(Candidate candidate) throws IOException {
    json.writeStartObject();
    value("value", candidate.value());
    json.writeStringField(
        "verdict", candidate.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.writeStringField("reason", candidate.reason());
    json.writeBooleanField("exact", candidate.isSolved());
    json.writeNumberField("events", candidate.events());
    json.writeArrayFieldStart("figures");
    for (Candidate.Reading reading : candidate.readings()) {
      json.writeStartObject();
      json.writeNumberField("value", reading.estimate().value());
      if (reading.estimate().hasInterval()) {
        json.writeNumberField("halfWidth", reading.estimate().halfWidth());
      }
      if (reading.doubted()) {
        json.writeBooleanField("warned", true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void value(String name, @Nullable String decimal) throws IOException {
    json.writeFieldName(name);
    if (decimal == null) {
      json.writeNull();
    } else {
      json.writeNumber(decimal);
    }
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
