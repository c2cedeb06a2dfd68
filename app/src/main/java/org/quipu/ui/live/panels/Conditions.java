package org.quipu.ui.live.panels;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quipu.animation.Move;
import org.quipu.compile.CompiledNet;
import org.quipu.kernel.firing.Stepper;
import org.quipu.net.Quantity;
import org.quipu.simulation.Engine;
import org.quipu.ui.live.document.LiveDocument;
import org.quipu.ui.live.run.Breakpoint;
import org.quipu.ui.live.run.LiveRun;
import org.quipu.ui.live.run.RunModel;
import org.quipu.ui.shell.Parts;

/** Chooses when a run pauses by itself, and which token it follows. */
final class Conditions {
  private static final int TRAIL_SHOWN = 12;

  private enum Kind {
    NEVER,
    PLACE,
    TRANSITION,
    TIME
  }

  private record When(Kind kind, String id, String text) {}

  private record Token(int slot, String text) {}

  private final ComboBox<When> when = Parts.choice("Pause when", When::text);
  private final TextField number = new TextField("5");
  private final ComboBox<Token> token = Parts.choice("Follow a token", Token::text);
  private final Label trail = Parts.muted("");
  private final Label limits = Parts.muted("");
  private final VBox root =
      Parts.column(
          Parts.heading("Pause when"),
          Parts.row(when, number),
          limits,
          Parts.heading("Follow a token"),
          token,
          Parts.scrolling(trail));
  private @Nullable RunModel model;
  private Optional<CompiledNet> offeredFor = Optional.empty();
  private boolean filling;

  Conditions() {
    number.setPrefColumnCount(4);
    number.setMinWidth(50);
    number.setAccessibleText("Number to pause at");
    Parts.stretched(when);
    token.setMaxWidth(Double.MAX_VALUE);
    when.valueProperty().addListener((property, before, now) -> applyBreakpoint());
    number.textProperty().addListener((property, before, now) -> applyBreakpoint());
    token
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!filling && model != null && now != null) {
                model.follow(now.slot());
              }
            });
  }

  Node node() {
    return root;
  }

  void refresh(LiveDocument live) {
    Optional<LiveRun> liveRun = live.model().liveRun();
    Optional<CompiledNet> net = liveRun.flatMap(LiveRun::compiled);
    if (!live.model().equals(model)
        || !Objects.equals(
            net.map(System::identityHashCode), offeredFor.map(System::identityHashCode))) {
      model = live.model();
      offeredFor = net;
      filling = true;
      offer(net);
      showBreakpoint(live.model());
      filling = false;
    }
    root.setDisable(net.isEmpty());
    token.setDisable(live.model().showsRounds());
    limits.setText(limitsOf(live.model()));
    Parts.show(limits, live.model().showsRounds());
    trail.setText(net.map(any -> trailOf(liveRun.orElseThrow(), any)).orElse(""));
  }

  private static String limitsOf(RunModel model) {
    return model.engine() == Engine.PIPELINE
        ? "A place or a transition starts the run again, as a token game."
        : "Only a time pauses this engine, whose parts have their own clocks. For a place or a transition, choose auto.";
  }

  private void offer(Optional<CompiledNet> compiled) {
    List<When> whens = new ArrayList<>(List.of(new When(Kind.NEVER, "", "never")));
    List<Token> tokens = new ArrayList<>(List.of(new Token(CompiledNet.NONE, "none")));
    compiled.ifPresent(
        net -> {
          whens.add(new When(Kind.TIME, "", "the time reaches"));
          net.places()
              .forEach(
                  at -> whens.add(new When(Kind.PLACE, at.id(), at.name() + " holds more than")));
          net.transitions()
              .forEach(at -> whens.add(new When(Kind.TRANSITION, at.id(), at.name() + " fires")));
          for (int slot = 0; slot < net.slots().size(); slot++) {
            String colour = net.slots().get(slot).color().name();
            tokens.add(new Token(slot, colour + " from " + net.placeOf(slot).name()));
          }
        });
    when.getItems().setAll(whens);
    when.setValue(whens.get(0));
    token.getItems().setAll(tokens);
    token.setValue(tokens.get(0));
  }

  private void showBreakpoint(RunModel shown) {
    Breakpoint set = shown.breakpoint().orElse(null);
    if (set instanceof Breakpoint.Population population) {
      choose(Kind.PLACE, population.placeId());
      number.setText(Long.toString(population.above()));
    } else if (set instanceof Breakpoint.Firing firing) {
      choose(Kind.TRANSITION, firing.transitionId());
    } else if (set instanceof Breakpoint.Time time) {
      choose(Kind.TIME, "");
      number.setText(Quantity.of(time.time()).text());
    }
  }

  private void choose(Kind kind, String id) {
    when.getItems().stream()
        .filter(item -> item.kind() == kind && item.id().equals(id))
        .forEach(when::setValue);
  }

  private void applyBreakpoint() {
    When chosen = when.getValue();
    Kind kind = chosen == null ? Kind.NEVER : chosen.kind();
    Parts.show(number, kind == Kind.PLACE || kind == Kind.TIME);
    double value = new Quantity(number.getText()).literal().orElse(-1);
    number.pseudoClassStateChanged(Styles.STATE_DANGER, value < 0);
    if (!filling && model != null && chosen != null) {
      model.setBreakpoint(
          switch (value < 0 && number.isVisible() ? Kind.NEVER : kind) {
            case NEVER -> null;
            case PLACE -> new Breakpoint.Population(chosen.id(), (long) value);
            case TRANSITION -> new Breakpoint.Firing(chosen.id());
            case TIME -> new Breakpoint.Time(value);
          });
    }
  }

  private String trailOf(LiveRun liveRun, CompiledNet net) {
    List<String> lines = new ArrayList<>();
    for (Move move : liveRun.trail()) {
      String fate =
          move.followedTo() == CompiledNet.NONE
              ? "taken by " + Move.modeName(net, move.step().index())
              : (move.step().kind() == Stepper.Kind.SERVED ? "served in " : "entered ")
                  + net.placeOf(move.followedTo()).name();
      lines.add(0, StepsPanel.at(move.step().time()) + fate);
    }
    boolean following = token.getValue() != null && token.getValue().slot() != CompiledNet.NONE;
    return lines.isEmpty() && following
        ? "The token gets a red ring, as soon as there is one."
        : String.join("\n", lines.subList(0, Math.min(TRAIL_SHOWN, lines.size())));
  }
}
