package org.quipu.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.quipu.compile.CompiledNet;
import org.quipu.decomposition.Partition;
import org.quipu.io.results.Figures;
import org.quipu.io.results.JsonWriter;

/** A partition in words and as JSON. */
public final class PartitionReport {
  private PartitionReport() {}

  public static void print(Partition partition, CompiledNet net, PrintWriter out) {
    for (int i = 0; i < partition.parts().size(); i++) {
      Partition.Part part = partition.parts().get(i);
      out.println("Part " + (i + 1) + ", " + Figures.of(100 * part.load(), 3) + "% of the work");
      out.println("  places: " + String.join(", ", places(part, net)));
      out.println("  transitions: " + String.join(", ", transitions(part, net)));
    }
    for (Partition.Link link : partition.links()) {
      out.println(
          "Part "
              + (link.from() + 1)
              + " sends "
              + Figures.of(link.traffic(), 3)
              + " tokens per event to part "
              + (link.to() + 1)
              + ".");
    }
    out.println(
        "The heaviest part allows a speed-up of at most "
            + Figures.of(partition.speedUpBound(), 3)
            + ".");
    if (!partition.reason().isEmpty()) {
      out.println(partition.reason());
    }
  }

  private static List<String> places(Partition.Part part, CompiledNet net) {
    return part.places().stream().map(place -> net.places().get(place).name()).toList();
  }

  private static List<String> transitions(Partition.Part part, CompiledNet net) {
    return part.transitions().stream()
        .map(transition -> net.transitions().get(transition).name())
        .toList();
  }

  public static void writeJson(Partition partition, CompiledNet net, Writer out)
      throws IOException {
    try (JsonGenerator json = JsonWriter.generator(out)) {
      json.writeStartObject();
      json.writeStringField("format", "quipu-partition");
      json.writeNumberField("version", 1);
      json.writeArrayFieldStart("parts");
      for (Partition.Part part : partition.parts()) {
        json.writeStartObject();
        names(json, "places", places(part, net));
        names(json, "transitions", transitions(part, net));
        json.writeNumberField("load", part.load());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("links");
      for (Partition.Link link : partition.links()) {
        json.writeStartObject();
        json.writeNumberField("from", link.from());
        json.writeNumberField("to", link.to());
        json.writeNumberField("traffic", link.traffic());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeNumberField("speedUpBound", partition.speedUpBound());
      json.writeStringField("reason", partition.reason());
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void names(JsonGenerator json, String field, List<String> names)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(names.toArray(String[]::new), 0, names.size());
  }
}
