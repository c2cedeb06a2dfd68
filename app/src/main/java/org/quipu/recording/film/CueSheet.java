package org.quipu.recording.film;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.quipu.drawing.Strokes.Stroke;
import org.quipu.drawing.SvgPainter;
import org.quipu.net.Position;

/**
 * What the web page's player reads: the cues of the layers that change. Each stroke, picture and
 * track is stored once, and times are whole milliseconds.
 */
final class CueSheet {
  private final Film film;
  private final Map<Stroke, Integer> strokes = new LinkedHashMap<>();
  private final Map<List<Integer>, Integer> pictures = new LinkedHashMap<>();
  private final Map<List<Position>, Integer> tracks = new LinkedHashMap<>();
  private final List<List<List<Long>>> layers = new ArrayList<>();

  CueSheet(Film film) {
    this.film = film;
  }

  /** Returns the layer's number. */
  int add(CueLayer layer) {
    layers.add(
        layer.cues().stream().filter(cue -> !cue.picture().isEmpty()).map(this::row).toList());
    return layers.size() - 1;
  }

  private List<Long> row(Cue cue) {
    List<Integer> picture = cue.picture().stream().map(one -> number(strokes, one)).toList();
    return List.of(
        (long) number(pictures, picture),
        millis(cue.from()),
        millis(Math.min(cue.to(), film.seconds() + 1)),
        (long) number(tracks, cue.track()));
  }

  private static <T> int number(Map<T, Integer> known, T item) {
    known.putIfAbsent(item, known.size());
    return known.getOrDefault(item, 0);
  }

  /** Upwards, so that what holds from some second on holds at its millisecond too. */
  static long millis(double seconds) {
    return (long) Math.ceil(1000 * seconds - 1e-6);
  }

  /** As JSON, compressed with gzip, in Base64. */
  String encoded() {
    Map<String, Object> sheet = new LinkedHashMap<>();
    sheet.put("strokes", strokes.keySet().stream().map(CueSheet::svg).toList());
    sheet.put("pictures", pictures.keySet());
    sheet.put("tracks", tracks.keySet().stream().map(CueSheet::coordinates).toList());
    sheet.put("layers", layers);
    sheet.put("stops", film.stops().stream().map(CueSheet::millis).toList());
    sheet.put(
        "subtitles",
        film.subtitles().stream()
            .map(one -> List.of(millis(one.second()), one.clock(), one.text()))
            .toList());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      new ObjectMapper().writeValue(out, sheet);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String svg(Stroke stroke) {
    SvgPainter painter = new SvgPainter();
    stroke.paint(painter);
    return painter.elements().strip();
  }

  private static List<List<Double>> coordinates(List<Position> track) {
    return track.stream()
        .map(at -> Stream.of(at.x(), at.y()).map(value -> Math.rint(10 * value) / 10).toList())
        .toList();
  }
}
