package org.quipu.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The theme, style sheet and typeface of the window. */
final class Appearance {
  private Appearance() {}

  static void apply(Scene scene, BooleanProperty dark) {
    for (String face : List.of("Regular", "Bold")) {
      Font.loadFont(resource("/com/formdev/flatlaf/fonts/inter/Inter-" + face + ".otf"), 13);
    }
    scene.getStylesheets().add(resource("/org/quipu/assets/styles/quipu.css"));
    if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
      scene.getStylesheets().add(resource("/org/quipu/assets/styles/opaque-popups.css"));
    }
    dark.subscribe(
        isDark -> {
          Application.setUserAgentStylesheet(
              (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
          scene.getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), isDark);
        });
  }

  static String resource(String path) {
    return Objects.requireNonNull(Appearance.class.getResource(path), path).toExternalForm();
  }
}
