package org.quipu.io;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quipu.net.Net;

/**
 * A file format of models. A line in {@code META-INF/services/org.quipu.io.ModelFormat} registers
 * it for all commands and the window. Its constructor runs at every start, so it must do no work.
 */
public interface ModelFormat {
  /** What messages and menus call it. */
  String name();

  /** In lower case, without dots. A file is written with the first. */
  List<String> extensions();

  /** The names that the outermost XML element of its files may have. */
  List<String> rootElements();

  /** A format that is not XML overrides this. */
  default boolean recognises(TextFile file) {
    return rootElements().contains(XmlInput.rootName(file));
  }

  /** Throws {@link FileException} if the file is damaged. */
  OpenedModel read(TextFile file);

  /** The names of a file's nets, in a format whose files can hold several. */
  default List<String> netNames(TextFile file) {
    return List.of();
  }

  /** Reads the net of that name or number. A format whose files hold several overrides this. */
  default OpenedModel read(TextFile file, String net) {
    throw file.error("It holds a single net, so there is none to choose.");
  }

  /** A format that {@code quipu convert} and the window's File menu can write too. */
  interface Writable extends ModelFormat {
    /**
     * The text of a file.
     *
     * @param origin what the net was opened as, if the rest of that file is to be kept
     * @param folder where the file will be; null if it must hold its distributions' data itself
     */
    Written write(Net net, @Nullable OpenedModel origin, @Nullable Path folder);
  }

  /**
   * A written net.
   *
   * @param losses sentences on what the format, or the tool that it comes from, cannot represent
   * @param keepsSource false if the opened text should be in {@code text}, but could not be merged
   */
  record Written(String text, List<String> losses, boolean keepsSource) {}
}
