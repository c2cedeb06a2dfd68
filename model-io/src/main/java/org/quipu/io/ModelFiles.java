package org.quipu.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quipu.Api;
import org.quipu.Internal;
import org.quipu.io.text.Alternatives;
import org.quipu.net.Net;

/** Opens and saves models. A file's format is recognised by its content. */
@Api
public final class ModelFiles {
  /** The registered formats. The first is the one that {@link #save} writes. */
  @Internal
  public static final List<ModelFormat> FORMATS =
      ServiceLoader.load(ModelFormat.class, ModelFormat.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private ModelFiles() {}

  /** The formats that can be written, {@code .qpe} first. */
  @Internal
  public static List<ModelFormat.Writable> writableFormats() {
    return FORMATS.stream()
        .filter(ModelFormat.Writable.class::isInstance)
        .map(ModelFormat.Writable.class::cast)
        .toList();
  }

  /** The formats in words, as in ".qpe or PNML". */
  @Internal
  public static String formatNames() {
    return Alternatives.of(FORMATS.stream().map(ModelFormat::name));
  }

  /**
   * Reads a model and the data files of its distributions.
   *
   * @throws FileException if the file is missing, is no model, or is damaged
   */
  public static OpenedModel open(Path file) {
    return open(TextFile.read(file));
  }

  /** The nets to choose from, if the file's format can hold several. */
  @Internal
  public static List<String> netNames(Path file) {
    TextFile text = TextFile.read(file);
    return formatOf(text).netNames(text);
  }

  /** Reads one of a file's nets, by its name or its number from 1; null takes the first. */
  @Internal
  public static OpenedModel open(Path file, @Nullable String net) {
    TextFile text = TextFile.read(file);
    return net == null ? open(text) : formatOf(text).read(text, net);
  }

  /** Reads a model that is not on disk, such as a bundled example. The name is for messages. */
  @Internal
  public static OpenedModel open(String name, byte[] content) {
    return open(TextFile.decode(name, null, content));
  }

  /**
   * Saves a net as a {@code .qpe} file, atomically. The net need not be valid.
   *
   * @param origin what the net was opened as, whose ids, order and unknown content are kept
   * @return sentences on what QPME would miss or misread in the file; none for most nets
   * @throws FileException if the file cannot be written, in which case it is as it was
   */
  public static List<String> save(Net net, @Nullable OpenedModel origin, Path file) {
    return save(writableFormats().get(0), net, origin, file);
  }

  /** Saves in the given format, whatever the file is called. */
  @Internal
  public static List<String> save(
      ModelFormat.Writable format, Net net, @Nullable OpenedModel origin, Path file) {
    ModelFormat.Written written = format.write(net, origin, file.toAbsolutePath().getParent());
    List<String> remarks = new ArrayList<>(written.losses());
    TextFile source = origin == null ? null : origin.qpeSource();
    if (source != null && !written.keepsSource()) {
      Path copy = file.resolveSibling(file.getFileName() + ".orig");
      AtomicFile.write(copy, source.text());
      remarks.add(
          "The layout and unknown content of the opened file could not be merged with the changes."
              + " They are kept in "
              + copy.getFileName()
              + ".");
    }
    AtomicFile.write(file, written.text());
    return remarks;
  }

  /** The text of a {@code .qpe} file that needs no other: it holds its distributions' data. */
  @Internal
  public static String toText(Net net) {
    return writableFormats().get(0).write(net, null, null).text();
  }

  private static OpenedModel open(TextFile file) {
    return formatOf(file).read(file);
  }

  private static ModelFormat formatOf(TextFile file) {
    ForeignTools.refuse(file);
    for (ModelFormat format : FORMATS) {
      if (format.recognises(file)) {
        return format;
      }
    }
    String root = XmlInput.rootName(file);
    Stream<String> roots = FORMATS.stream().flatMap(format -> format.rootElements().stream());
    String expected = Alternatives.of(roots.map(name -> "<" + name + ">"));
    throw file.error(
        switch (root) {
          case "simqpn-results" -> "It holds results, not a model.";
          case "" -> "It is not a model: expected the XML of a " + formatNames() + " file.";
          default -> "It is not a model: its XML starts with <" + root + ">, not " + expected + ".";
        });
  }
}
