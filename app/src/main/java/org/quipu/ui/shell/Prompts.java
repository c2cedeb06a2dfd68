package org.quipu.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Messages and questions on a card over the window, one at a time. None blocks the caller. */
public final class Prompts {
  /** An answer to a question. */
  public record Choice(String text, Runnable action) {
    public static Choice dismiss(String text) {
      return new Choice(text, () -> {});
    }
  }

  private record Card(Region region, Runnable escape) {}

  final StackPane scrim = new StackPane();
  private final Deque<Card> cards = new ArrayDeque<>();
  private final Node behind;
  private @Nullable Node focusBefore;

  Prompts(Node behind) {
    this.behind = behind;
    scrim.getStyleClass().add("scrim");
    scrim.setVisible(false);
    scrim.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && isShowing()) {
            cards.element().escape().run();
          } else if (event.getCode() == KeyCode.ENTER
              && event.getTarget() instanceof Button button) {
            button.fire();
          }
          if (event.getCode() != KeyCode.TAB) {
            event.consume(); // Keeps the menus' shortcuts away.
          }
        });
  }

  /** While a card shows, Tab goes round in it, and no key reaches what is behind it. */
  void holdKeysIn(Scene scene) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (!isShowing()) {
            return;
          }
          List<Node> stops = Focus.stopsIn(scrim).toList();
          if (!Focus.isIn(scrim)) {
            key.consume();
            focusCard();
          } else if (key.getCode() == KeyCode.TAB
              && !stops.isEmpty()
              && Focus.isIn(stops.get(key.isShiftDown() ? 0 : stops.size() - 1))) {
            key.consume();
            stops.get(key.isShiftDown() ? stops.size() - 1 : 0).requestFocus();
          }
        });
    scene
        .focusOwnerProperty()
        .subscribe(
            () -> {
              if (isShowing() && !Focus.isIn(scrim)) {
                Platform.runLater(this::focusCard);
              }
            });
  }

  public void message(String title, String message) {
    ask(title, message, Choice.dismiss("OK"));
  }

  /** The first choice is the default, and Escape takes the last. */
  public void ask(String title, String message, Choice... choices) {
    ask(title, text(message), choices);
  }

  /** Asks before something is lost for good. Enter and Escape both take the safe way. */
  public void confirmLoss(String title, String message, Choice lose, Choice keep) {
    List<Button> buttons = card(title, text(message), lose, keep);
    buttons.get(0).getStyleClass().removeAll(Styles.ACCENT, "first-focus");
    buttons.get(0).getStyleClass().add(Styles.DANGER);
    buttons.get(1).getStyleClass().add("first-focus");
    if (Focus.isIn(buttons.get(0))) {
      buttons.get(1).requestFocus();
    }
  }

  private static Label text(String message) {
    Label text = new Label(message);
    text.setWrapText(true);
    text.getStyleClass().add("prompt-message");
    return text;
  }

  public void ask(String title, Node content, Choice... choices) {
    card(title, content, choices);
  }

  /** Shows a question, and returns the button of each choice. */
  private List<Button> card(String title, Node content, Choice... choices) {
    List<Button> made = new ArrayList<>();
    Label heading = Parts.text(title, "prompt-title");
    HBox buttons = new HBox(8);
    buttons.setAlignment(Pos.CENTER_RIGHT);
    VBox card = new VBox(14, heading, content, buttons);
    card.setPrefWidth(
        Math.max(480, content instanceof Region region ? region.getPrefWidth() + 40 : 0));
    Runnable close = () -> close(card);
    for (Choice choice : choices) {
      Button button = new Button(choice.text());
      button.setMnemonicParsing(false);
      button.setAccessibleText(choice.text());
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.setOnAction(
          event -> {
            close.run();
            choice.action().run();
          });
      if (buttons.getChildren().isEmpty()) {
        button.getStyleClass().addAll(Styles.ACCENT, "first-focus");
        Buttons.fireOnEnter(content, button);
      }
      buttons.getChildren().add(0, button);
      made.add(button);
    }
    show(card, made.get(made.size() - 1)::fire);
    return made;
  }

  public boolean isShowing() {
    return !cards.isEmpty();
  }

  /** Shows a card, giving the keyboard to its child of the style class {@code first-focus}. */
  void show(Region card, Runnable escape) {
    card.getStyleClass().add("prompt");
    card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    if (cards.isEmpty()) {
      focusBefore = behind.getScene().getFocusOwner();
    }
    cards.add(new Card(card, escape));
    showFirst();
    if (card.lookup(".first-focus") instanceof TextField field) {
      field.selectAll();
    }
  }

  void close(Region card) {
    cards.removeIf(waiting -> waiting.region().equals(card));
    showFirst();
  }

  private void showFirst() {
    scrim.setVisible(isShowing());
    scrim.getChildren().setAll(cards.stream().limit(1).map(Card::region).toList());
    if (isShowing()) {
      focusCard();
    } else if (focusBefore != null) {
      focusBefore.requestFocus();
      focusBefore = null;
    }
  }

  private void focusCard() {
    Node first = scrim.lookup(".first-focus");
    if (first != null && !Focus.isIn(scrim)) {
      first.requestFocus();
    }
  }
}
