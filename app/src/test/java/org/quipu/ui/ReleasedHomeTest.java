package org.quipu.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quipu.ReleasedFilesTest;
import org.quipu.net.Place;

/** The window takes up the settings and the unsaved work that a release left behind. */
class ReleasedHomeTest extends WindowTest {
  @Test
  void themePanelsAndTheRecoveryCopyComeBack() throws Exception {
    fx(() -> workbench.stage().hide());
    Path home = ReleasedFilesTest.FILES.resolve("home");
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve("settings").resolve(home.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }

    openWindow();
    fx(() -> workbench.recovery().restore());

    assertThat(get(() -> workbench.darkProperty().get())).isTrue();
    assertThat(get(() -> workbench.panel("Queues").isShowing())).isTrue();
    assertThat(net().page().places()).map(Place::name).containsExactly("Arrivals", "Server", "P1");
  }
}
