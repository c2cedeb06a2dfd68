package org.quipu.lesson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.io.FileException;
import org.quipu.io.TextFile;

/** Reads and writes the JSON of the gallery, of lessons and of hand-ins. */
public final class TeachingFiles {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_DEFAULT, JsonInclude.Include.ALWAYS))
          .build();

  private TeachingFiles() {}

  static boolean isBundled(String name) {
    return TeachingFiles.class.getResource("/org/quipu/assets/" + name) != null;
  }

  public static byte[] bundled(String name) {
    try (InputStream in = TeachingFiles.class.getResourceAsStream("/org/quipu/assets/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public static <T> T readBundled(String name, Class<T> type) {
    return read(TextFile.decode(name, null, bundled(name)), type, Lesson.VERSION);
  }

  /** Throws {@link FileException} with the line of whatever is wrong. */
  public static <T> T read(TextFile file, Class<T> type, int newest) {
    try {
      JsonNode version = JSON.readTree(file.text()).path("version");
      if (version.asInt() < 1 || version.asInt() > newest) {
        throw file.error(
            version.asInt() > newest
                ? "It is of version " + version + ", which needs a newer Quipu."
                : "It needs the field \"version\": " + newest + ".");
      }
      return JSON.readValue(file.text(), type);
    } catch (JsonProcessingException wrong) {
      throw file.error(
          wrong.getLocation() == null ? 0 : wrong.getLocation().getLineNr(), explain(wrong));
    }
  }

  public static String toText(Object value) {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try {
      return JSON.writer(
                  new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines))
              .writeValueAsString(value)
          + "\n";
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String explain(JsonProcessingException wrong) {
    if (wrong instanceof UnrecognizedPropertyException unknown) {
      return "The field \""
          + unknown.getPropertyName()
          + "\" is unknown. The fields here are "
          + unknown.getKnownPropertyIds().stream()
              .map(Object::toString)
              .sorted()
              .collect(Collectors.joining(", "))
          + ".";
    }
    if (wrong instanceof InvalidFormatException format && format.getTargetType().isEnum()) {
      return "\""
          + format.getValue()
          + "\" is none of "
          + Stream.of(format.getTargetType().getEnumConstants())
              .map(constant -> constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
              .collect(Collectors.joining(", "))
          + ".";
    }
    if (wrong instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      String field =
          mapping.getPath().stream()
              .map(JsonMappingException.Reference::getFieldName)
              .filter(Objects::nonNull)
              .reduce("", (outer, inner) -> inner);
      return "The field \"" + field + "\" has the wrong kind of value.";
    }
    return "This is not valid JSON. Look for a missing comma, quote or bracket.";
  }
}
