package org.quipu.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.io.ModelFiles;
import org.quipu.io.OpenedModel;
import org.quipu.net.Color;
import org.quipu.net.Level;
import org.quipu.net.Net;
import org.quipu.net.Page;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.Probe;
import org.quipu.net.RunConfiguration;
import org.quipu.net.Transition;
import org.quipu.ui.document.Document;

class RandomEditsTest {
  private static final int STEPS = 70;

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("quipu.editSeeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyStepSavesReopensAndUndoes(long seed) {
    RandomEdits edits = new RandomEdits(seed);
    Document document = new Document("random", Blank.net());
    List<Net> history = new ArrayList<>(List.of(document.net()));
    Path file = folder.resolve("random.qpe");
    OpenedModel origin = null;
    while (history.size() <= STEPS) {
      document.edit("edit", edits::next);
      Net net = document.net();
      if (!net.equals(history.get(history.size() - 1))) {
        history.add(net);
        assertNothingDangles(net);
        ModelFiles.save(net, origin, file);
        OpenedModel reopened = ModelFiles.open(file);
        if (!reopened.net().equals(net)) {
          assertThat(reopened.net())
              .as("step %d", history.size())
              .usingRecursiveComparison()
              .isEqualTo(net);
        }
        origin = history.size() % 5 == 0 ? reopened : origin;
      }
    }
    for (int step = STEPS - 1; step >= 0; step--) {
      document.undo();
      assertThat(document.net()).isEqualTo(history.get(step));
    }
    assertThat(document.isModified()).isFalse();
    for (int step = 1; step <= STEPS; step++) {
      document.redo();
      assertThat(document.net()).isEqualTo(history.get(step));
    }
  }

  private static void assertNothingDangles(Net net) {
    Set<String> ids = Ids.of(net);
    List<String> references = new ArrayList<>();
    for (Level level : Level.of(net)) {
      Page page = level.page();
      List<String> visible =
          Pages.visibleColors(net, level.owner() == null ? Pages.TOP : level.owner().id()).stream()
              .map(Color::id)
              .toList();
      for (Place place : page.places()) {
        assertThat(place.colors().stream().map(PlaceColor::colorId))
            .doesNotHaveDuplicates()
            .allMatch(visible::contains);
        Queues.idOf(place).ifPresent(references::add);
      }
      assertThat(page.arcs()).allMatch(arc -> Attachment.of(page, arc).isPresent());
      for (Transition transition : page.transitions()) {
        List<Attachment> arcs = Attachment.around(page, transition.id());
        assertThat(transition.modes().stream().flatMap(mode -> mode.incidences().stream()))
            .allMatch(
                incidence -> arcs.stream().anyMatch(arc -> arc.carries(incidence)), "is drawn");
      }
    }
    for (Probe probe : net.probes()) {
      references.addAll(List.of(probe.startPlaceId(), probe.endPlaceId()));
      probe.colors().forEach(followed -> references.add(followed.colorId()));
    }
    for (RunConfiguration configuration : net.configurations()) {
      references.addAll(configuration.levels().keySet());
      configuration.observations().keySet().forEach(key -> references.add(key.id()));
    }
    assertThat(references).allMatch(ids::contains);
    assertThat(Parameters.uses(net).keySet())
        .allMatch(name -> Parameters.find(net, name).isPresent());
  }
}
