package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.layout.Region;
import org.quipu.editing.Annotating;
import org.quipu.editing.Elements;
import org.quipu.editing.Lists;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.Page;
import org.quipu.ui.document.Document;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Form;
import org.quipu.ui.fields.Section;
import org.quipu.ui.shell.Workbench;

/** The properties of the selection, or with nothing selected those of the net. */
final class PropertiesView implements Inspector {
  private final Workbench workbench;
  private final Form form = new Form();

  PropertiesView(Workbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public Region node() {
    return form;
  }

  @Override
  public void show(Document document) {
    Fields fields = new Fields(document);
    DistributionForm distributions = new DistributionForm(fields, workbench);
    Page page = document.page();
    Set<String> ids = document.selection();
    List<Section> sections = new ArrayList<>();
    sections.addAll(
        new PlaceForm(
                fields,
                distributions,
                Lists.where(page.places(), place -> ids.contains(place.id())))
            .sections());

    sections.addAll(
        new TransitionForm(
                fields,
                distributions,
                Lists.where(page.transitions(), transition -> ids.contains(transition.id())))
            .sections(() -> workbench.panel("Incidences").show()));
    sections.addAll(
        ArcForm.sections(fields, Lists.where(page.arcs(), arc -> ids.contains(arc.id()))));
    List<Field> loads =
        page.nodes()
            .filter(node -> ids.size() == 1 && ids.contains(node.id()))
            .flatMap(node -> LoadTags.at(node, document))
            .<Field>map(load -> new Field.Info(load.resource().name(), LoadTags.describe(load)))
            .toList();
    if (!loads.isEmpty()) {
      sections.add(1, Section.of("Offered load", loads));
    }
    List<Note> notes = Lists.where(page.notes(), note -> ids.contains(note.id()));
    if (!notes.isEmpty()) {
      sections.add(
          Section.of(
              "Note",
              List.of(
                  fields.lines(
                      "Text",
                      Fields.common(notes, Note::text).orElse(""),
                      (net, text) ->
                          Pages.updateAll(net, any -> Elements.setText(any, ids, text))))));
    }
    form.show(List.of(document, ids), sections.isEmpty() ? List.of(netSection(fields)) : sections);
  }

  private static Section netSection(Fields fields) {
    Net net = fields.net();
    return Section.of(
        "Net",
        List.of(
            fields
                .lines("Description", net.description(), Net::withDescription)
                .prompting("What does this net model?"),
            fields
                .line("Unit of time", net.annotations().timeUnit(), Annotating::setTimeUnit)
                .prompting("such as ms"),
            new Field.Info("Places", Long.toString(Pages.places(net).count())),
            new Field.Info("Transitions", Long.toString(Pages.transitions(net).count())),
            new Field.Info("Colours", Long.toString(Pages.colors(net).count())),
            new Field.Info("Queues", Integer.toString(net.queues().size()))));
  }
}
