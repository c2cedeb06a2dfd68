package org.quipu.recording.film;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.quipu.io.text.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quipu.drawing.Box;
import org.quipu.drawing.Rgb;
import org.quipu.drawing.SvgPainter;

/**
 * A film as one HTML file with its player. The first frame stands in it as plain SVG, so it shows
 * even where scripts are barred.
 */
public final class WebPage {
  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  private final Film film;
  private final CueSheet cues;

  private WebPage(Film film) {
    this.film = film;
    cues = new CueSheet(film);
  }

  public static String of(Film film) {
    return new WebPage(film).html();
  }

  private String html() {
    String script = resource("player.js");
    Film.Subtitle first = film.subtitleAt(0);
    // In this order, since the panels fill the cue sheet.
    String main = panels(FilmPanel.Role.MAIN);
    String others =
        panels(FilmPanel.Role.WIDE) + panels(FilmPanel.Role.NARROW) + panels(FilmPanel.Role.SMALL);
    Map<String, String> blanks =
        Map.ofEntries(
            Map.entry("title", escape(film.title())),
            Map.entry("key", key()),
            Map.entry("notes", escape(String.join(" ", film.notes()))),
            Map.entry("main", main),
            Map.entry("others", others),
            Map.entry("clock", escape(first.clock())),
            Map.entry("text", escape(first.text())),
            Map.entry("length", Long.toString(CueSheet.millis(film.seconds()))),
            Map.entry("cues", cues.encoded()),
            Map.entry("style", resource("player.css")),
            Map.entry("script", script),
            Map.entry("hash", hash(script)));
    // In one pass, so that a name that looks like a blank stays as it is.
    return BLANK
        .matcher(resource("player.html"))
        .replaceAll(
            blank -> Matcher.quoteReplacement(Objects.requireNonNull(blanks.get(blank.group(1)))));
  }

  private String key() {
    return film.key().stream()
        .map(
            swatch ->
                "<li><i style=\"background:%s\"></i>%s</li>"
                    .formatted(Rgb.format(swatch.colour()), escape(swatch.name())))
        .collect(Collectors.joining());
  }

  private String panels(FilmPanel.Role role) {
    return film.panels(role).stream().map(this::svg).collect(Collectors.joining());
  }

  private String svg(FilmPanel panel) {
    Box area = panel.area();
    return String.format(
        Locale.ROOT,
        "<svg class=\"%s\" role=\"img\" aria-label=\"%s\" viewBox=\"%.0f %.0f %.0f %.0f\" style=\"--width:%5$.0fpx;--aspect:calc(%5$.0f / %6$.0f)\">\n%s</svg>\n",
        panel.role().name().toLowerCase(Locale.ROOT),
        escape(panel.name()),
        area.x(),
        area.y(),
        area.width(),
        area.height(),
        panel.layers().stream().map(this::group).collect(Collectors.joining()));
  }

  private String group(CueLayer layer) {
    SvgPainter first = new SvgPainter();
    layer.paint(first, 0);
    return (layer.isStill() ? "<g>" : "<g data-layer=\"" + cues.add(layer) + "\">")
        + first.elements()
        + "</g>\n";
  }

  /** By which the page's policy lets this script run, and no other. */
  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
