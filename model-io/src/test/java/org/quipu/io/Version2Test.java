package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

class Version2Test {
  @TempDir Path folder;

  private static byte[] stored() throws IOException {
    try (InputStream in = Version2Test.class.getResourceAsStream("version-2.qpe")) {
      return in.readAllBytes();
    }
  }

  @Test
  void itOpensWholeAndIsSavedUnchanged() throws IOException {
    OpenedModel opened = ModelFiles.open("version-2.qpe", stored());
    Path file = folder.resolve("again.qpe");

    ModelFiles.save(opened.net(), opened, file);

    assertThat(Files.readAllBytes(file)).isEqualTo(stored());
    assertThat(opened.net().parameters()).isEmpty();
    assertThat(Validator.check(opened.net()))
        .containsExactly(Problem.error("_end", "Transition \"end\": its guard is left out."));
  }

  @Test
  void theVersionFollowsWhatTheNetNeeds() throws IOException {
    OpenedModel opened = ModelFiles.open("version-2.qpe", stored());
    Path file = folder.resolve("again.qpe");

    ModelFiles.save(opened.net().withOmissions(List.of()), opened, file);

    assertThat(file).content().contains("model:2").doesNotContain("omission");
    assertThat(Validator.check(ModelFiles.open(file).net())).isEmpty();

    ModelFiles.save(
        opened
            .net()
            .withOmissions(List.of())
            .withPage(opened.net().page().withTransitions(List.of())),
        opened,
        file);

    assertThat(file).content().doesNotContain("model:2");
  }
}
