package org.quipu.ui.editor;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.AutoLayout;
import org.quipu.editing.Clip;
import org.quipu.io.FileException;
import org.quipu.io.ModelFiles;
import org.quipu.net.Net;
import org.quipu.ui.document.Document;

/** Parts of nets on the system's clipboard, where they are the text of a {@code .qpe} file. */
final class NetClipboard {
  /** A clip, and whether it came from the document that asks for it. */
  record Content(Clip clip, boolean home) {}

  private record Copied(Clip clip, List<String> lines, WeakReference<Document> from) {}

  /** What this window put there last, which knows more than its text: the net around it. */
  private @Nullable Copied copied;

  void put(Clip clip, Document from) {
    String text = ModelFiles.toText(clip.alone());
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    copied = new Copied(clip, text.lines().toList(), new WeakReference<>(from));
  }

  static String text() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
  }

  /** Empty if the clipboard holds anything but a net. */
  Optional<Content> contentFor(Document target) {
    String text = text();
    // Some systems change the line ends.
    if (copied != null && copied.lines().equals(text.lines().toList())) {
      return Optional.of(new Content(copied.clip(), copied.from().refersTo(target)));
    }
    try {
      Net net = ModelFiles.open("clipboard", text.getBytes(StandardCharsets.UTF_8)).net();
      return Optional.of(Clip.of(AutoLayout.completed(net)))
          .filter(clip -> !clip.isEmpty())
          .map(clip -> new Content(clip, false));
    } catch (FileException noNet) {
      return Optional.empty();
    }
  }
}
