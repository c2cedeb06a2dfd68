package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.net.Annotations;

class AnnotationsSavingTest {
  private static final Annotations SOME =
      Annotations.NONE
          .withTimeUnit("<µs>")
          .withLoss("_m", true)
          .withRole("_p", Annotations.Role.THINK_PLACE)
          .withFlowName("_p/_c", " A & \"B\"")
          .withHiddenFlow("_p/_c", true)
          .withHiddenFlow("_q/_c", true);

  @TempDir Path folder;

  @Test
  void annotationsAreMergedIntoTheOpenedTextAndTakenOutAgain() throws IOException {
    Path file = folder.resolve("shop.qpe");
    OpenedModel opened = Shop.open(Shop.TEXT);
    for (Annotations each :
        List.of(
            SOME,
            SOME.withLoss("_m", false).withRole("_p", Annotations.Role.POOL),
            Annotations.NONE)) {
      ModelFiles.save(opened.net().withAnnotations(each), opened, file);
      opened = ModelFiles.open(file);
      assertThat(opened.net()).isEqualTo(Shop.NET.withAnnotations(each));
      assertThat(Files.readAllLines(file))
          .containsAll(Shop.TEXT.lines().filter(line -> line.contains("<!--")).toList());
    }
    assertThat(file).content().doesNotContain("annotation", "time-unit");
  }

  @Test
  void aFreshFileHoldsThemToo() {
    assertThat(Shop.open(ModelFiles.toText(Shop.NET.withAnnotations(SOME))).net().annotations())
        .isEqualTo(SOME);
  }
}
