package org.quipu.recording.film;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A film as a GIF that loops. Each frame holds only the pixels that change. */
public final class AnimatedGif {
  private static final int FRAMES_PER_SECOND = 20;
  private static final int LAST_FRAME_HUNDREDTHS = 150;
  private static final int SAMPLED_FRAMES = 6;
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final Slide slide;
  private final GifColors colours;
  private final int frames;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageWriteParam settings = writer.getDefaultWriteParam();

  private AnimatedGif(Film film) {
    slide = new Slide(film);
    frames = 1 + (int) Math.ceil(film.seconds() * FRAMES_PER_SECOND);
    colours =
        new GifColors(
            IntStream.rangeClosed(1, SAMPLED_FRAMES)
                .mapToObj(sample -> slide.frame(film.seconds() * sample / SAMPLED_FRAMES))
                .toList());
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
  }

  /** The bytes of the file. */
  public static byte[] of(Film film) {
    return of(film, () -> {});
  }

  /** Calls {@code checkpoint} before each frame, which may throw to end the work. */
  public static byte[] of(Film film, Runnable checkpoint) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      new AnimatedGif(film).write(out, checkpoint);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private void write(ImageOutputStream out, Runnable checkpoint) throws IOException {
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
    int[] before = new int[Slide.WIDTH * slide.height()];
    Arrays.fill(before, 1); // No pixel is this: all are opaque.
    for (int frame = 0; frame < frames; frame++) {
      checkpoint.run();
      int[] pixels = slide.frame((double) frame / FRAMES_PER_SECOND);
      Rectangle area = changed(before, pixels);
      BufferedImage image = difference(before, pixels, area);
      writer.writeToSequence(new IIOImage(image, null, metadata(image, area, frame)), settings);
      before = pixels;
    }
    writer.endWriteSequence();
    writer.dispose();
  }

  /** At least one pixel, since a frame cannot be empty. */
  private static Rectangle changed(int[] before, int[] after) {
    Rectangle area = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < after.length; i++) {
      if (before[i] != after[i]) {
        area.add(i % Slide.WIDTH, i / Slide.WIDTH);
      }
    }
    return new Rectangle(area.x, area.y, Math.max(0, area.width) + 1, Math.max(0, area.height) + 1);
  }

  private BufferedImage difference(int[] before, int[] after, Rectangle area) {
    BufferedImage image =
        new BufferedImage(
            area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, colours.model());
    byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < area.height; y++) {
      for (int x = 0; x < area.width; x++) {
        int at = (area.y + y) * Slide.WIDTH + area.x + x;
        indices[y * area.width + x] =
            (byte) (before[at] == after[at] ? GifColors.UNCHANGED : colours.indexOf(after[at]));
      }
    }
    return image;
  }

  private IIOMetadata metadata(BufferedImage image, Rectangle area, int frame) throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    add(root, "ImageDescriptor")
        .with("imageLeftPosition", area.x)
        .with("imageTopPosition", area.y)
        .with("imageWidth", area.width)
        .with("imageHeight", area.height)
        .with("interlaceFlag", false);
    add(root, "GraphicControlExtension")
        .with("disposalMethod", "doNotDispose")
        .with("userInputFlag", false)
        .with("transparentColorFlag", true)
        .with("transparentColorIndex", GifColors.UNCHANGED)
        .with("delayTime", frame == frames - 1 ? LAST_FRAME_HUNDREDTHS : 100 / FRAMES_PER_SECOND);
    if (frame == 0) {
      // The extension by which viewers loop, here without end.
      add(add(root, "ApplicationExtensions").node(), "ApplicationExtension")
          .with("applicationID", "NETSCAPE")
          .with("authenticationCode", "2.0")
          .node()
          .setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static Block add(IIOMetadataNode parent, String name) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    parent.appendChild(node);
    return new Block(node);
  }

  private record Block(IIOMetadataNode node) {
    Block with(String attribute, Object value) {
      node.setAttribute(attribute, value.toString());
      return this;
    }
  }
}
