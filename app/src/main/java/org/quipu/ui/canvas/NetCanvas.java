package org.quipu.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.Box;
import org.quipu.drawing.Diagram;
import org.quipu.drawing.DrawingStyle;
import org.quipu.drawing.Marking;
import org.quipu.drawing.Palette;
import org.quipu.drawing.Surface;
import org.quipu.drawing.TokenNotation;
import org.quipu.net.Page;
import org.quipu.ui.document.Document;

/**
 * Shows the current page of a document. From the bottom up: underlays, the cached net, its tokens,
 * highlights and selection, overlays, tags. Each {@code add} method returns what removes the thing
 * again.
 */
public final class NetCanvas extends Region {
  /** The height of the row along the bottom in which the legend and the zoom float. */
  static final double CONTROLS = 42;

  private static final double FIT_MARGIN = 36;
  private static final double FIT_TOP = 28;
  private static final double FIT_BOTTOM = CONTROLS + 4;
  private static final double FIT_ZOOM = 1.4;

  private final Document document;
  private final Canvas under = new Canvas();
  private final StaticLayer picture = new StaticLayer();
  private final Canvas over = new Canvas();
  private final StyledPalette palette = new StyledPalette();
  private final List<Layer> underlays = new ArrayList<>();
  private final List<Layer> overlays = new ArrayList<>();
  private final PointerRouter pointers = new PointerRouter(this);
  private final ObjectProperty<View> view = new SimpleObjectProperty<>(new View(1, 0, 0));
  private final ReadOnlyObjectWrapper<Diagram> diagram = new ReadOnlyObjectWrapper<>();
  private final AnimationTimer frames =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          paintFrame();
        }
      };
  private final TagLayer tags = new TagLayer(this::repaintOverlays);
  private DrawingStyle style = DrawingStyle.DEFAULT;
  private @Nullable Page excerpt;
  private Set<String> highlighted = Set.of();
  private @Nullable Marking marking;
  private boolean underStale;
  private boolean overStale;

  /** Until the user moves the view or edits, the net follows the size of the canvas. */
  private boolean fitted = true;

  private boolean readable;

  /** Whether the whole page was in view before the last edit. */
  private boolean showedAll;

  public NetCanvas(Document document) {
    this.document = document;
    getStyleClass().add("net-canvas");
    setFocusTraversable(true);
    setAccessibleText("Drawing of the net. The outline lists its elements.");
    setMinSize(0, 0);
    setPrefSize(600, 400);
    Group layers = new Group(under, picture, over, palette);
    layers.setManaged(false);
    layers.setMouseTransparent(true);
    getChildren().add(layers);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    showDocument();
    document.netProperty().addListener((net, before, now) -> showDocument());
    document
        .pageIdProperty()
        .addListener(
            (id, before, now) -> {
              excerpt = null;
              showDocument();
              fit();
            });
    document.selectionProperty().addListener((selection, before, now) -> repaintOverlays());
    document.onReveal(this::scrollTo);
    palette
        .paletteProperty()
        .addListener(
            (colours, before, now) -> {
              setDrawingStyle(style.withDark(now.isDark()));
              repaintUnderlays();
            });
    view.addListener((mapping, before, now) -> repaintUnderlays());
    layoutBoundsProperty().addListener((bounds, before, now) -> resized(before));
    fitted = true;
  }

  public Document document() {
    return document;
  }

  /** The geometry of what is shown, which follows a drag while it lasts. */
  public Diagram diagram() {
    return diagram.get();
  }

  public ReadOnlyObjectProperty<Diagram> diagramProperty() {
    return diagram.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Palette> paletteProperty() {
    return palette.paletteProperty();
  }

  public View view() {
    return view.get();
  }

  public ReadOnlyObjectProperty<View> viewProperty() {
    return view;
  }

  public void setView(View next) {
    fitted = false;
    view.set(next);
  }

  public Box visible() {
    return view().visible(getWidth(), getHeight());
  }

  /** Shows a page that is not yet the document's, as during a drag. */
  public void preview(Page page) {
    show(diagram().reshaped(page));
  }

  /** Ends a preview. */
  public void showDocument() {
    Page whole = document.page();
    show(new Diagram(document.net(), whole, excerpt == null ? whole : excerpt, style));
  }

  public DrawingStyle drawingStyle() {
    return style;
  }

  public void setDrawingStyle(DrawingStyle next) {
    if (!next.equals(style)) {
      style = next;
      boolean dragging = excerpt == null && !diagram().page().equals(document.page());
      Page dragged = diagram().page();
      showDocument();
      if (dragging) {
        preview(dragged);
      } else if (fitted) {
        refit();
      }
    }
  }

  /** Shows a part of the page with positions of its own. Null brings back the whole. */
  public void setExcerpt(@Nullable Page part) {
    if (!Objects.equals(part, excerpt)) {
      excerpt = part;
      showDocument();
    }
  }

  public boolean showsExcerpt() {
    return excerpt != null;
  }

  public TagLayer tags() {
    return tags;
  }

  private void show(Diagram next) {
    Diagram before = diagram.get();
    if (before != null && !before.page().equals(next.page())) {
      fitted = false;
      showedAll = before.nodes().isEmpty() || before.liesIn(visible(), view().zoom());
    }
    diagram.set(next);
    repaintUnderlays();
  }

  /** Brings the whole page into view. */
  public void fit() {
    readable = false;
    refit();
  }

  /**
   * Fits a part shown by itself, or shows its start if it would be too small to read. That lasts.
   */
  public void fitReadably() {
    readable = true;
    refit();
  }

  private void refit() {
    View whole = fitting(diagram(), getWidth(), getHeight());
    boolean tooSmall = readable && excerpt != null && whole.zoom() < View.READABLE_ZOOM;
    view.set(tooSmall ? View.ofStart(diagram(), getWidth(), getHeight() - CONTROLS) : whole);
    fitted = true;
    tags.reframe();
  }

  static View fitting(Diagram diagram, double width, double height) {
    return diagram.nodes().isEmpty() && diagram.notes().isEmpty()
        ? new View(1, 0, 0)
        : View.fitting(diagram, width - 2 * FIT_MARGIN, height - FIT_TOP - FIT_BOTTOM, FIT_ZOOM)
            .panned(FIT_MARGIN, FIT_TOP);
  }

  public void zoom(double factor) {
    setView(view().zoomed(factor, getWidth() / 2, getHeight() / 2));
  }

  /** Pans, and zooms in if need be, until an element can be seen. */
  public void scrollTo(String id) {
    if (view().zoom() < 0.45
        || diagram().box(id).filter(box -> !visible().contains(box.grown(20))).isPresent()) {
      centreOn(id);
    }
  }

  /** Shows what an edit has added, and the whole page if that was in view before. */
  public void showAdded(Set<String> ids) {
    Optional<Box> added = ids.stream().flatMap(id -> diagram().box(id).stream()).reduce(Box::union);
    Box all = diagram().bounds(view().zoom(), false);
    (showedAll ? Optional.of(all) : added.map(box -> box.grown(20)))
        .filter(box -> !visible().contains(box))
        .ifPresent(this::bringIntoView);
  }

  /** Puts an element in the middle, at a size at which names can be read. */
  public void centreOn(String id) {
    diagram()
        .box(id)
        .ifPresent(
            box ->
                setView(
                    new View(Math.max(view().zoom(), 0.8), 0, 0)
                        .centredOn(box.centre(), getWidth(), getHeight())));
  }

  public Runnable addUnderlay(Layer layer) {
    return add(underlays, layer);
  }

  public Runnable addOverlay(Layer layer) {
    return add(overlays, layer);
  }

  public Runnable addPointerHandler(PointerHandler handler) {
    return pointers.add(handler);
  }

  /** Shows other token counts, asked for at each repaint. Null brings back the initial ones. */
  public void setMarking(@Nullable Marking marking) {
    this.marking = marking;
    repaintOverlays();
  }

  /** Rings nodes and arcs without selecting them. An empty set ends it. */
  public void highlight(Set<String> ids) {
    highlighted = Set.copyOf(ids);
    repaintOverlays();
  }

  /** Repaints the tokens and overlays in the next frame. Cheap enough to call on every frame. */
  public void repaintOverlays() {
    overStale = true;
    frames.start();
  }

  /** Repaints the underlays too. */
  public void repaintUnderlays() {
    underStale = true;
    repaintOverlays();
  }

  private Runnable add(List<Layer> layers, Layer layer) {
    layers.add(layer);
    repaintUnderlays();
    return () -> {
      layers.remove(layer);
      repaintUnderlays();
    };
  }

  /** A panel that opens must not hide the net that was in view, or else the selection. */
  private void resized(Bounds before) {
    Box shown = view().visible(before.getWidth(), before.getHeight());
    Stream<Box> selected =
        document.selection().stream().limit(1).flatMap(id -> diagram().box(id).stream());
    if (fitted) {
      refit();
    } else if (!diagram().nodes().isEmpty()) {
      Stream.concat(Stream.of(diagram().bounds(view().zoom(), false)), selected)
          .filter(shown::contains)
          .findFirst()
          .filter(box -> !visible().contains(box))
          .ifPresent(this::bringIntoView);
    }
    picture.invalidate();
    repaintUnderlays();
  }

  private void bringIntoView(Box box) {
    Box wanted = box.grown(FIT_BOTTOM / view().zoom());
    Box moved = wanted.within(visible());
    if (visible().grown(1).contains(moved)) {
      view.set(
          view()
              .panned(
                  (moved.x() - wanted.x()) * view().zoom(),
                  (moved.y() - wanted.y()) * view().zoom()));
    } else if (box.contains(diagram().bounds(view().zoom(), false).grown(-1))) {
      refit();
    } else {
      view.set(View.fitting(wanted, getWidth(), getHeight(), view().zoom()));
    }
  }

  private void paintFrame() {
    if (!overStale || getWidth() <= 0 || getHeight() <= 0) {
      // Stopping only after an idle frame lets an animation repaint on every one.
      frames.stop();
      return;
    }
    overStale = false;
    picture.show(diagram(), paletteProperty().get(), view(), getWidth(), getHeight());
    under.setVisible(!underlays.isEmpty());
    if (underStale && under.isVisible()) {
      paint(surface(under), underlays);
    }
    underStale = false;
    Surface surface = surface(over);
    new TokenNotation(surface.painter(), surface.palette(), surface.zoom())
        .paint(
            diagram(),
            marking == null ? Marking.initial(document.net()) : marking,
            surface.visible());
    highlighted.forEach(id -> surface.halo(id, surface.palette().warning()));
    document.selection().forEach(id -> surface.halo(id, surface.palette().accent()));
    paint(surface, overlays);
    tags.paint(surface);
  }

  private static void paint(Surface surface, List<Layer> layers) {
    for (Layer layer : List.copyOf(layers)) {
      layer.paint(surface);
    }
  }

  private Surface surface(Canvas canvas) {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    GraphicsContext graphics = view().begin(canvas);
    return new Surface(
        new FxPainter(graphics), diagram(), paletteProperty().get(), visible(), view().zoom());
  }
}
