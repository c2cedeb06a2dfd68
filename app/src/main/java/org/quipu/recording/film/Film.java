package org.quipu.recording.film;

import java.util.List;

/**
 * Everything that a player shows, already drawn. Its times are seconds at the normal speed.
 *
 * @param key the colours that need a name
 * @param notes what the viewer should know, in sentences
 * @param subtitles in the order of time, the first at 0
 * @param stops where a step forward or back ends, in the order of time
 */
public record Film(
    String title,
    List<Swatch> key,
    List<String> notes,
    double seconds,
    List<FilmPanel> panels,
    List<Subtitle> subtitles,
    List<Double> stops) {
  /** A colour with its meaning. */
  public record Swatch(String name, int colour) {}

  /** The clock, and what is happening, from some second until the next subtitle. */
  public record Subtitle(double second, String clock, String text) {}

  Subtitle subtitleAt(double second) {
    return subtitles.stream()
        .takeWhile(subtitle -> subtitle.second() <= second)
        .reduce(subtitles.get(0), (earlier, later) -> later);
  }

  List<FilmPanel> panels(FilmPanel.Role role) {
    return panels.stream().filter(panel -> panel.role() == role).toList();
  }
}
