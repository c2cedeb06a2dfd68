package org.quipu.ui.canvas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.FigureTag;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TagLayout;

/** The figures that the nodes wear. All are placed together, so that none covers another. */
public final class TagLayer {

  /** Where figures come from. Those of an earlier origin replace those of a later one. */
  public enum Origin {
    RUN,
    SLIDER,
    FORECAST
  }

  private record Placement(Diagram diagram, double zoom, Box visible, Box area, TagLayout layout) {}

  private final Map<Origin, List<FigureTag>> tags = new EnumMap<>(Origin.class);
  private final Runnable repaint;
  private final ReadOnlyBooleanWrapper ofRun = new ReadOnlyBooleanWrapper();
  private List<FigureTag> shown = List.of();
  private @Nullable List<FigureTag> cover;
  private @Nullable Placement placement;

  TagLayer(Runnable repaint) {
    this.repaint = repaint;
  }

  /** Replaces the tags of one origin. */
  public void set(Origin origin, List<FigureTag> next) {
    if (next.equals(tags.put(origin, next))) {
      return;
    }
    choose();
  }

  /** Shows these instead of those of any origin, even if there are none; null ends that. */
  public void cover(@Nullable List<FigureTag> next) {
    if (!Objects.equals(cover, next)) {
      cover = next;
      choose();
    }
  }

  /** Whether the figures are a run's, and so hide those of the other origins. */
  public ReadOnlyBooleanProperty ofRunProperty() {
    return ofRun.getReadOnlyProperty();
  }

  private void choose() {
    ofRun.set(!tags.getOrDefault(Origin.RUN, List.of()).isEmpty());
    List<FigureTag> first =
        cover != null
            ? cover
            : tags.values().stream().filter(some -> !some.isEmpty()).findFirst().orElse(List.of());
    // No run can tell that its queue would grow for ever, so that alarm stays.
    Stream<FigureTag> alarms =
        tags.getOrDefault(Origin.FORECAST, List.of()).stream()
            .filter(tag -> tag.tone() == FigureTag.Tone.ALARM);
    shown = Stream.concat(first.stream(), alarms).distinct().toList();
    reframe();
  }

  /** Has the tags placed anew, as the edges of the canvas are elsewhere. Panning leaves them be. */
  void reframe() {
    placement = null;
    repaint.run();
  }

  /** What can be seen, without the row of the legend and the zoom unless the net reaches there. */
  private static Box frame(Surface surface) {
    Box all = surface.visible().grown(-2 / surface.zoom());
    Box above =
        new Box(all.x(), all.y(), all.width(), all.height() - NetCanvas.CONTROLS / surface.zoom());
    return surface.diagram().nodes().stream()
            .anyMatch(shape -> all.contains(shape.box()) && !above.contains(shape.box()))
        ? all
        : above;
  }

  public List<FigureTag> shown() {
    return shown;
  }

  /** Where the tags are, for other labels to keep clear of. */
  public List<Box> boxes(Surface surface) {
    return layout(surface).map(TagLayout::boxes).orElse(List.of());
  }

  void paint(Surface surface) {
    layout(surface)
        .ifPresent(layout -> layout.paint(surface.painter(), surface.palette(), surface.visible()));
  }

  private Optional<TagLayout> layout(Surface surface) {
    if (shown.isEmpty() || surface.zoom() < TagLayout.LEAST_ZOOM) {
      return Optional.empty();
    }
    Placement last = placement;
    if (last == null
        || !last.diagram().equals(surface.diagram())
        || last.zoom() != surface.zoom()
        || last.visible().width() != surface.visible().width()
        || last.visible().height() != surface.visible().height()
        || !last.area().contains(surface.visible())) {
      Box area = surface.visible().grown(surface.visible().height() / 2);
      last =
          new Placement(
              surface.diagram(),
              surface.zoom(),
              surface.visible(),
              area,
              new TagLayout(
                  surface.diagram(),
                  shown,
                  surface.zoom(),
                  area,
                  frame(surface),
                  !tags.getOrDefault(Origin.RUN, List.of()).isEmpty()));
      placement = last;
    }
    return Optional.of(last.layout());
  }
}
