package org.quipu.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quipu.editing.Pages;
import org.quipu.net.Net;
import org.quipu.query.NamedRun;
import org.quipu.results.Location;
import org.quipu.results.LocationKind;
import org.quipu.results.Results;
import org.quipu.ui.document.Document;
import org.quipu.ui.shell.DocumentTab;
import org.quipu.ui.shell.Workbench;

/** Finds, among the open documents, the model that a run's results are of. */
record OpenModels(Workbench workbench) {

  /** Results from a file come without their net. */
  NamedRun withNet(NamedRun run) {
    return run.net() != null
        ? run
        : new NamedRun(run.name(), run.results(), of(run).map(Document::net).orElse(null));
  }

  /** The open document that is the run's net, or that has most of the places that it measured. */
  Optional<Document> of(NamedRun run) {
    List<Document> documents =
        workbench.documentTabs().stream().map(DocumentTab::document).toList();
    return Stream.concat(
            documents.stream().filter(document -> document.net().equals(run.net())),
            documents.stream().filter(document -> fits(document.net(), run.results())))
        .findFirst();
  }

  private static boolean fits(Net net, Results results) {
    Set<String> places =
        Pages.places(net)
            .map(place -> place.id().replaceFirst("^_", "") + place.name())
            .collect(Collectors.toSet());
    List<Location> measured =
        results.locations().stream()
            .filter(at -> at.kind() == LocationKind.PLACE || at.kind() == LocationKind.PLACE_QUEUE)
            .toList();
    long known =
        measured.stream()
            .filter(at -> places.contains(at.id().replaceFirst("^_", "") + at.name()))
            .count();
    return 2 * known > measured.size()
        || (known > 0 && measured.stream().anyMatch(at -> at.name().contains(".")));
  }
}
