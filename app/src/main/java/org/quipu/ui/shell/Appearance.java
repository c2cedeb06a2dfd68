package org.quipu.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;

/** The theme, style sheet and typeface of the window. */
final class Appearance {

  private Appearance() {}

  static void useTheme(boolean dark) {
    Application.setUserAgentStylesheet(
        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  /** Loads a face of the typeface, such as Bold. */
  static void loadFace(String face) {
    Font.loadFont(resource("/com/formdev/flatlaf/fonts/inter/Inter-" + face + ".otf"), 13);
  }

  static Image icon() {
    return new Image(resource("/org/quipu/assets/icons/quipu.png"));
  }

  static String title(String tab) {
    return tab + " – Quipu";
  }

  static void apply(Scene scene, Parent root, BooleanProperty dark) {
    loadFace("Regular");
    loadFace("Bold");
    scene.getStylesheets().add(resource("/org/quipu/assets/styles/quipu.css"));
    if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
      scene.getStylesheets().add(resource("/org/quipu/assets/styles/opaque-popups.css"));
    }
    dark.subscribe(
        isDark -> root.pseudoClassStateChanged(PseudoClass.getPseudoClass("dark"), isDark));
  }

  static String resource(String path) {
    return Objects.requireNonNull(Appearance.class.getResource(path), path).toExternalForm();
  }
}
