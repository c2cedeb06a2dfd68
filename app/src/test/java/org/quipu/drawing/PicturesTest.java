package org.quipu.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.FileException;
import org.quipu.net.Distribution;
import org.quipu.net.Net;
import org.quipu.net.NetBuilder;
import org.quipu.net.Position;
import org.quipu.net.Strategy;
import org.w3c.dom.NodeList;

class PicturesTest {
  private static final String NAME = "a<b & 5%_{待ち}\\";
  private static final Net NET =
      new NetBuilder()
          .queueingPlace(NAME, Strategy.PS, 1)
          .service(Distribution.exponential(1))
          .tokens(12)
          .place("B")
          .transition("go")
          .from(NAME, 3)
          .to("B")
          .transition("back")
          .from("B")
          .to(NAME)
          .build();

  @TempDir Path folder;

  private Path export(String name) {
    Pictures.export(NET, folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void svgKeepsNamesAsText() throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(export("net.SVG").toFile())
            .getElementsByTagName("text");

    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .containsOnlyOnce(NAME, "B", "go", "back", "3", "12", "PS · Exp 1", "12 tokens");
  }

  @Test
  void tikzEscapesWhatTexWouldObey() throws IOException {
    assertThat(Files.readString(export("net.tex")))
        .contains("{a\\textless\\kern0pt{}b \\& 5\\%\\_\\{\\quipuHan{待ち}\\}\\textbackslash{}};")
        .contains("\\newcommand\\quipuHan", "Noto Sans CJK")
        .startsWith("% !TeX program = lualatex");
  }

  @Test
  void greekLettersNeedNoOtherEngineAndHebrewIsReadFromTheRight() {
    TexText text = new TexText();

    assertThat(text.escaped("Größe λ")).isEqualTo("Größe \\quipuGreek{λ}");
    assertThat(text.preamble())
        .contains("{03BB}{\\ensuremath{\\lambda}}")
        .doesNotContain("lualatex");
    assertThat(text.escaped("תור ראשי 2"))
        .isEqualTo("2\\quipuleftward{\\quipuHebrew{תור} \\quipuHebrew{ראשי} }");
  }

  @Test
  void pngShowsEachNodeWhereTheDiagramHasIt() throws IOException {
    BufferedImage image = ImageIO.read(export("net.png").toFile());
    Net drawn = AutoLayout.completed(NET);
    Diagram diagram = new Diagram(drawn, drawn.page());
    Box area = new Sheet(diagram).box().grown(Pictures.MARGIN);

    Position bar = drawn.page().transitions().get(0).position();
    assertThat(image.getRGB((int) (2 * (bar.x() - area.x())), (int) (2 * (bar.y() - area.y()))))
        .isEqualTo(Palette.PRINT.ink());
    assertThat(image.getRGB(1, 1)).isEqualTo(Rgb.WHITE);
  }

  @Test
  void picturesAreTheSameUnderAnyLocale() throws IOException {
    String before = Files.readString(export("a.svg")) + Files.readString(export("a.tex"));
    Locale locale = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Files.readString(export("b.svg")) + Files.readString(export("b.tex")))
          .isEqualTo(before);
    } finally {
      Locale.setDefault(locale);
    }
  }

  @Test
  void anotherExtensionIsRefused() {
    assertThatThrownBy(() -> export("net.gif"))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(".png, .svg or .tex");
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 800})
  void aNetWithoutCoordinatesIsLaidOutWithoutOverlap(int stations) {
    NetBuilder builder = new NetBuilder();
    IntStream.range(0, stations).forEach(i -> builder.place("P" + i));
    IntStream.range(0, stations)
        .forEach(
            i ->
                builder
                    .transition("t" + i)
                    .from("P" + i)
                    .to("P" + (i + 1) % stations)
                    .to("P" + (i + 5) % stations));
    Net net = AutoLayout.completed(builder.build());
    Diagram diagram = new Diagram(net, net.page());

    assertThat(diagram.arcs()).hasSize(3 * stations);
    assertThat(diagram.nodes())
        .allMatch(shape -> diagram.elementsIn(shape.box().union(shape.labelBox())).size() == 1);
    assertThat(AutoLayout.completed(net)).isSameAs(net);
  }
}
