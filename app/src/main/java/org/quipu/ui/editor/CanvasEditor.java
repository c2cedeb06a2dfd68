package org.quipu.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.quipu.drawing.ArcShape;
import org.quipu.drawing.Box;
import org.quipu.drawing.NodeShape;
import org.quipu.drawing.Painter;
import org.quipu.drawing.Pen;
import org.quipu.drawing.Points;
import org.quipu.drawing.Surface;
import org.quipu.editing.Addition;
import org.quipu.editing.Arcs;
import org.quipu.editing.Elements;
import org.quipu.editing.Insertion;
import org.quipu.editing.Lists;
import org.quipu.editing.NodeKind;
import org.quipu.editing.Pages;
import org.quipu.net.Arc;
import org.quipu.net.Node;
import org.quipu.net.Position;
import org.quipu.net.Transition;
import org.quipu.ui.canvas.Layer;
import org.quipu.ui.canvas.NetCanvas;
import org.quipu.ui.canvas.Pointer;
import org.quipu.ui.canvas.PointerHandler;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.DocumentTab;

/** Decides what the mouse and the keys mean on one canvas, given the tool in hand. */
final class CanvasEditor implements PointerHandler, Layer {
  /** How far outside a node, in pixels, a drag draws an arc. */
  static final double RIM = 13;

  static final double HANDLE = 4.5;
  private static final double DRAG_THRESHOLD = 4;

  final NetCanvas canvas;
  final Document document;
  final Neighbours neighbours;
  private final Editor editor;
  private final InlineEditor inline;
  private final CanvasMenu menu;
  private @Nullable Gesture gesture;
  private @Nullable Pointer hover;
  private Position pressedAt = Points.ORIGIN;
  private boolean dragging;

  CanvasEditor(Editor editor, DocumentTab tab) {
    this.editor = editor;
    canvas = tab.canvas();
    document = tab.document();
    neighbours = new Neighbours(canvas);
    inline = new InlineEditor(tab);
    menu = new CanvasMenu(editor.workbench, canvas);
    canvas.addPointerHandler(this);
    canvas.addOverlay(this);
    canvas.addEventHandler(KeyEvent.KEY_PRESSED, new CanvasKeys(editor, this));
    document.pageProperty().addListener((page, before, now) -> gesture = null);
  }

  @Override
  public boolean pressed(Pointer pointer) {
    menu.hide();
    if (editor.tool.get() == Tool.PAN) {
      return false;
    }
    pressedAt = pointer.at();
    dragging = false;
    editor.attempt(() -> gesture = begin(pointer));
    return true;
  }

  private @Nullable Gesture begin(Pointer pointer) {
    Tool tool = editor.tool.get();
    if (tool == Tool.SELECT) {
      return beginSelecting(pointer);
    }
    Optional<NodeShape> node = canvas.diagram().nodeAt(pointer.at(), 6);
    if (node.isPresent() && tool != Tool.NOTE) {
      document.select(Set.of(node.get().node().id()));
      return new ConnectGesture(editor, canvas, node.get());
    }
    addWithTool(editor.snapped(pointer));
    return null;
  }

  /** Adds what the tool in hand makes, if it makes anything. */
  void addWithTool(Position at) {
    NodeKind kind = editor.tool.get().kind;
    if (kind != null) {
      Optional<String> arc = DropGesture.arcAt(canvas.diagram(), at);
      Editor.add(
          document,
          "Add " + kind.title(),
          (net, pageId) -> {
            Addition node = Elements.add(net, pageId, kind, at);
            return arc.filter(id -> Insertion.isLoose(Pages.get(node.net(), pageId), node.id()))
                .map(id -> Insertion.onArc(node.net(), pageId, id, node.id()))
                .orElse(node);
          });
    } else if (editor.tool.get() == Tool.NOTE) {
      Editor.add(document, "Add Note", (net, pageId) -> Elements.addNote(net, pageId, at));
      editor.tool.set(Tool.SELECT);
      rename();
    }
  }

  private @Nullable Gesture beginSelecting(Pointer pointer) {
    boolean twice = pointer.event().getClickCount() == 2;
    for (ArcShape shape : selectedArcs()) {
      for (int i = 0; i < shape.arc().bends().size(); i++) {
        if (Points.distance(shape.arc().bends().get(i), pointer.at()) <= pixels(HANDLE + 3)) {
          return twice
              ? unbend(shape.arc(), i)
              : ReshapeGesture.bend(editor, canvas, shape.arc().id(), i, false);
        }
      }
    }
    Optional<NodeShape> rim = rimAt(pointer);
    if (rim.isPresent()) {
      return new ConnectGesture(editor, canvas, rim.get());
    }
    boolean extending = pointer.event().isShiftDown() || pointer.event().isShortcutDown();
    String id = pointer.element().orElse(null);
    if (id == null) {
      document.select(extending ? document.selection() : Set.of());
      return new BandGesture(canvas, pointer.at());
    }
    if (extending) {
      List<String> others = Lists.without(List.copyOf(document.selection()), id::equals);
      document.select(document.selection().contains(id) ? others : Lists.plus(others, id));
      return null;
    }
    if (twice || !document.selection().contains(id)) {
      document.select(Set.of(id));
    }
    if (twice) {
      open(canvas.diagram().nodeAt(pointer.at(), 3).isPresent());
      return null;
    }
    return canvas
        .diagram()
        .arc(id)
        .map(arc -> ReshapeGesture.bend(editor, canvas, id, arc.bendIndexAt(pointer.at()), true))
        .orElseGet(
            () ->
                DropGesture.around(
                    ReshapeGesture.move(editor, canvas, id, pointer.at()), canvas, id));
  }

  private @Nullable Gesture unbend(Arc arc, int index) {
    document.editPage(
        "Remove Bend", page -> Arcs.bend(page, arc.id(), bends -> bends.remove(index)));
    return null;
  }

  /** Goes into the selected subnet or transition if asked to, and otherwise edits a name. */
  void open(boolean inside) {
    Node node =
        inside
            ? document.selection().stream()
                .findFirst()
                .flatMap(id -> Pages.node(document.page(), id))
                .orElse(null)
            : null;
    if (node instanceof Transition) {
      editor.workbench.panel("Incidences").enter();
    } else if (node != null && NodeKind.of(node) == NodeKind.SUBNET) {
      document.showPage(node.id());
    } else {
      rename();
    }
  }

  /** Brings what an edit has just added into view. */
  void showSelection() {
    canvas.showAdded(document.selection());
  }

  void rename() {
    document.selection().stream().findFirst().ifPresent(inline::edit);
  }

  @Override
  public void dragged(Pointer pointer) {
    dragging |= Points.distance(pressedAt, pointer.at()) > pixels(DRAG_THRESHOLD);
    hover = null;
    if (gesture != null && dragging) {
      gesture.drag(pointer);
      canvas.repaintOverlays();
    }
  }

  @Override
  public void released(Pointer pointer) {
    Gesture finished = gesture;
    gesture = null;
    if (finished != null && dragging) {
      editor.attempt(() -> finished.finish(pointer));
    } else if (finished != null && editor.tool.get() == Tool.SELECT) {
      pointer.element().ifPresent(id -> document.select(Set.of(id)));
    }
    hovered(pointer);
  }

  /** Drops the gesture in progress, and returns whether there was one. */
  boolean cancel() {
    boolean active = gesture != null;
    gesture = null;
    if (active) {
      canvas.showDocument();
    }
    canvas.repaintOverlays();
    return active;
  }

  @Override
  public boolean hovered(Pointer pointer) {
    boolean wasMarked = hover != null && isMarked(hover);
    hover = pointer;
    Tool tool = editor.tool.get();
    canvas.setCursor(
        tool == Tool.PAN
            ? Cursor.OPEN_HAND
            : tool != Tool.SELECT || rimAt(pointer).isPresent() ? Cursor.CROSSHAIR : null);
    if (wasMarked || isMarked(pointer)) {
      canvas.repaintOverlays();
    }
    return false;
  }

  private boolean isMarked(Pointer pointer) {
    return editor.tool.get().kind != null
        || canvas.diagram().nodeAt(pointer.at(), pixels(RIM)).isPresent();
  }

  @Override
  public void left() {
    if (hover != null) {
      hover = null;
      canvas.repaintOverlays();
    }
  }

  @Override
  public boolean menuRequested(Pointer pointer) {
    hover = pointer;
    if (pointer.element().filter(document.selection()::contains).isEmpty()) {
      document.select(pointer.element().stream().toList());
    }
    showMenu(pointer.at());
    return true;
  }

  void showMenu(Position at) {
    menu.show(at);
  }

  /** Where new things go: at the pointer if that is on the canvas, or else in a free spot. */
  Position target() {
    if (hover != null) {
      return editor.snapped(hover.at(), false);
    }
    Position free = menu.takePosition().orElseGet(() -> canvas.visible().centre());
    while (!canvas.diagram().elementsIn(Box.around(free, 80, 60)).isEmpty()) {
      free = Points.moved(free, 0, 100);
    }
    return editor.snapped(free, false);
  }

  @Override
  public void paint(Surface surface) {
    Pen handle =
        Pen.stroke(surface.palette().accent(), pixels(1.5)).filled(surface.palette().background());
    selectedArcs()
        .forEach(
            shape ->
                shape
                    .arc()
                    .bends()
                    .forEach(bend -> surface.painter().circle(bend, pixels(HANDLE), handle)));
    if (gesture != null && dragging) {
      gesture.paint(surface);
    } else if (hover != null && editor.tool.get() != Tool.PAN) {
      new HoverMarks(editor, surface).paint(hover);
    }
    if (surface.diagram().nodes().isEmpty() && surface.diagram().notes().isEmpty()) {
      surface
          .painter()
          .text(
              "Pick a tool on the left, or right-click for ready-made parts.",
              surface.visible().centre(),
              pixels(14),
              surface.palette().muted(),
              Painter.Anchor.MIDDLE);
    }
  }

  /** The node on whose rim the pointer is. A name there belongs to its node, not to the rim. */
  private Optional<NodeShape> rimAt(Pointer pointer) {
    return canvas
        .diagram()
        .nodeAt(pointer.at(), pixels(RIM))
        .filter(
            shape ->
                !shape.contains(pointer.at(), pixels(2))
                    && !shape.labelBox().contains(pointer.at()));
  }

  private List<ArcShape> selectedArcs() {
    return document.selection().stream().flatMap(id -> canvas.diagram().arc(id).stream()).toList();
  }

  private double pixels(double count) {
    return count / canvas.view().zoom();
  }
}
