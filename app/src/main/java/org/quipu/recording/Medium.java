package org.quipu.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.quipu.recording.film.AnimatedGif;
import org.quipu.recording.film.Film;
import org.quipu.recording.film.WebPage;

/** The kinds of file that hold a recording, with how long each may play. */
enum Medium {
  WEB_PAGE(300),
  GIF(20);

  final double mostSeconds;

  Medium(double mostSeconds) {
    this.mostSeconds = mostSeconds;
  }

  byte[] encode(Film film, Runnable checkpoint) {
    checkpoint.run();
    return this == GIF ? AnimatedGif.of(film, checkpoint) : WebPage.of(film).getBytes(UTF_8);
  }
}
