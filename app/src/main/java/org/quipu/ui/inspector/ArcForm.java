package org.quipu.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.quipu.captions.Shorthand;
import org.quipu.editing.Arcs;
import org.quipu.editing.Attachment;
import org.quipu.editing.NumberRule;
import org.quipu.editing.Pages;
import org.quipu.net.Arc;
import org.quipu.net.Incidence;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.ui.fields.Field;
import org.quipu.ui.fields.Fields;
import org.quipu.ui.fields.Section;

/** The properties of arcs, which stand for those of the incidences along them. */
public final class ArcForm {
  /** Among more arcs than this, as after Select All, nobody means to edit them. */
  private static final int MOST = 500;

  private ArcForm() {}

  static List<Section> sections(Fields fields, List<Arc> arcs) {
    List<Attachment> attachments = arcs.size() > MOST ? List.of() : attachments(fields, arcs);
    if (attachments.isEmpty()) {
      return List.of();
    }
    List<Field> rows = new ArrayList<>();
    Fields.common(attachments, attachment -> attachment.place().name())
        .ifPresent(name -> rows.add(new Field.Info("Place", name)));
    Fields.common(attachments, attachment -> attachment.transition().name())
        .ifPresent(name -> rows.add(new Field.Info("Transition", name)));
    rows.add(
        fields.choice(
            "Role",
            Fields.common(attachments, Attachment::role),
            List.of(Incidence.Role.values()),
            Titles::words,
            setter(fields, arcs, Arcs::setRole)));
    boolean used = attachments.stream().anyMatch(attachment -> !attachment.incidences().isEmpty());
    rows.add(used ? count(fields, arcs) : new Field.Info("Tokens", "No mode uses it yet."));
    return List.of(
        Section.of(arcs.size() == 1 ? "Arc" : Shorthand.count(arcs.size(), "arc"), rows));
  }

  /** The number of tokens along arcs, for every mode and colour at once. */
  public static Field.Text count(Fields fields, List<Arc> arcs) {
    List<Incidence> incidences =
        attachments(fields, arcs).stream()
            .flatMap(attachment -> attachment.incidences().stream())
            .toList();
    return fields.number(
        "Tokens",
        incidences,
        Incidence::count,
        NumberRule.POSITIVE_COUNT,
        setter(fields, arcs, Arcs::setCount));
  }

  private static List<Attachment> attachments(Fields fields, List<Arc> arcs) {
    return arcs.stream()
        .flatMap(arc -> Attachment.of(fields.document().page(), arc).stream())
        .toList();
  }

  private interface Change<V> {
    Page apply(Page page, Arc arc, V value);
  }

  private static <V> BiFunction<Net, V, Net> setter(
      Fields fields, List<Arc> arcs, Change<V> change) {
    String pageId = fields.document().pageId();
    return (net, value) ->
        Pages.update(
            net,
            pageId,
            page -> {
              Page changed = page;
              for (Arc arc : arcs) {
                changed = change.apply(changed, arc, value);
              }
              return changed;
            });
  }
}
