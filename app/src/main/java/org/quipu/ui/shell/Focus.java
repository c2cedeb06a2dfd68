package org.quipu.ui.shell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Moves the keyboard into views, and shows where it is. */
public final class Focus {
  private static final PseudoClass VISIBLE = PseudoClass.getPseudoClass("focus-visible");

  private Focus() {}

  /**
   * JavaFX rings a control only after Tab, and not when a shortcut or a closing card leads there.
   */
  static void showIn(Scene scene) {
    scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> scene.getProperties().put(Focus.class, true));
    scene.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        press -> {
          scene.getProperties().remove(Focus.class);
          ring(scene.getFocusOwner(), false);
        });
    scene
        .focusOwnerProperty()
        .subscribe(
            (before, now) -> {
              ring(before, false);
              ring(now, isByKeyboard(scene));
            });
  }

  /** A text area would take Tab as text. It lets go for Ctrl+Tab, so it is given that instead. */
  static void letTabLeaveTextAreas(Scene scene) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.TAB
              && !key.isConsumed()
              && !key.isControlDown()
              && !key.isShiftDown()
              && key.getTarget() instanceof TextArea area) {
            key.consume();
            area.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        });
  }

  private static void ring(@Nullable Node node, boolean shown) {
    if (node != null) {
      node.pseudoClassStateChanged(VISIBLE, shown);
    }
  }

  /** Whether a key was pressed later than a button of the mouse. */
  public static boolean isByKeyboard(Scene scene) {
    return scene.getProperties().containsKey(Focus.class);
  }

  /**
   * Gives the keyboard to a view's control of the style class {@code first-focus}, or else to its
   * first. Returns whether it has any.
   */
  public static boolean enter(Node view) {
    if (view.getScene() != null) {
      // Scroll panes take in their content with their skins, and tables their cells as they are
      // laid out.
      view.getScene().getRoot().applyCss();
      view.getScene().getRoot().layout();
    }
    List<Node> stops = stopsIn(view).toList();
    Optional<Node> first =
        Stream.concat(
                stops.stream().filter(stop -> stop.getStyleClass().contains("first-focus")),
                stops.stream())
            .findFirst();
    first.ifPresent(Node::requestFocus);
    return first.isPresent();
  }

  /** The controls that Tab stops at, in its order. */
  public static Stream<Node> stopsIn(Node view) {
    if (!view.isVisible() || view.isDisabled()) {
      return Stream.empty();
    }
    if (view.isFocusTraversable()) {
      return Stream.of(view);
    }
    return view instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(Focus::stopsIn)
        : Stream.empty();
  }

  /**
   * Whether the keyboard is in a view. JavaFX's own answer is wrong once a focused control has been
   * moved.
   */
  public static boolean isIn(Node view) {
    Node owner = view.getScene() == null ? null : view.getScene().getFocusOwner();
    return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(view::equals);
  }
}
