package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quipu.io.qpe.QpeWriter;
import org.quipu.io.qpe.Targets;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Family;
import org.quipu.net.Incidence;
import org.quipu.net.Mode;
import org.quipu.net.Net;
import org.quipu.net.Note;
import org.quipu.net.ObservationSettings;
import org.quipu.net.Page;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceColor;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Probe;
import org.quipu.net.Quantity;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.ObservationKey;
import org.quipu.net.Strategy;
import org.quipu.net.Timing;
import org.quipu.net.Transition;

class QpeSavingTest {
  @TempDir Path folder;

  private String saved(UnaryOperator<Net> edit) throws IOException {
    Path file = folder.resolve("shop.qpe");
    Net net = edit.apply(Shop.NET);
    ModelFiles.save(net, Shop.open(Shop.TEXT), file);
    assertThat(ModelFiles.open(file).net()).isEqualTo(net);
    assertThat(folder.toFile().list()).containsExactly("shop.qpe");
    return Files.readString(file);
  }

  @Test
  void anUnchangedNetSavesToTheSameText() throws IOException {
    assertThat(saved(net -> net)).isEqualTo(Shop.TEXT);
  }

  @Test
  void aChangedValueChangesNothingElse() throws IOException {
    assertThat(saved(net -> Targets.set(net, Map.of("Think:Käufer:lambda", "2"))))
        .isEqualTo(Shop.with("0.25", "2"));
  }

  @Test
  void aDeterministicTimeIsWrittenForQpmesEditorAndItsSimulator() throws IOException {
    assertThat(saved(net -> Targets.set(net, Map.of("Serve:Käufer:p1", "3"))))
        .contains("p1=\"3\" c=\"3\"");
  }

  @Test
  void theDefaultsThatAnUpgradeFillsInAreNotTakenForTheUsersOwn() {
    OpenedModel old = Shop.open(Shop.with("2.1.0", "1.5", " signLev=\"0.1\"", ""));
    assertThat(QpeWriter.write(old.net(), old, null).keepsSource()).isTrue();
  }

  @Test
  void aRenamedConfigurationTakesItsSettingsAlong() throws IOException {
    assertThat(
            saved(
                net ->
                    net.withConfigurations(List.of(net.configurations().get(0).withName("night")))))
        .isEqualTo(Shop.with("name=\"day\"", "name=\"night\""));
  }

  @Test
  void unknownContentFollowsAPlaceIntoASubnet() throws IOException {
    String text =
        saved(
            net -> {
              Page inner = Page.EMPTY.withPlaces(net.page().places().subList(1, 2));
              Place subnet = Place.of("_sub", "Sub", new PlaceKind.Subnet(inner), List.of());
              return net.withPage(
                  net.page().withPlaces(List.of(net.page().places().get(0), subnet)));
            });
    assertThat(text)
        .contains("lab:owner", "<![CDATA[<place> & more]]>", "lab:why", "Measured in March");
  }

  @Test
  void aPlainNetUsesNothingOfOursAndAnExtendedOneSaysWhatQpmeMisses() {
    assertThat(ModelFiles.toText(Shop.NET)).doesNotContain("quipu");
    Net net =
        Targets.set(Shop.NET, Map.of("CPU:strategy", "LCFS", "Think:Käufer:lambda", "1/think"))
            .withParameters(List.of(new Parameter("think", Quantity.of(8), "")));
    assertThat(ModelFiles.toText(net))
        .contains("xmlns:quipu=\"urn:quipu:model:1\"", " lambda=\"0.125\"");
    assertThat(ModelFiles.save(net, null, folder.resolve("a.qpe")))
        .hasSize(2)
        .contains("QPME would take LCFS queues for FCFS (\"CPU\").");
  }

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.qpe"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("x".repeat(100_000));
                      assertThat(file).hasContent("old");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.qpe");
  }

  @Test
  void everySharedModelSurvivesAndThoseOfVersion21ToTheByte() throws IOException {
    try (Stream<Path> files = Files.walk(Shop.shared(""))) {
      List<Path> models = files.filter(file -> file.toString().endsWith(".qpe")).toList();
      assertThat(models).isNotEmpty();
      for (Path file : models) {
        OpenedModel model = ModelFiles.open(file);
        Path copy = folder.resolve("copy.qpe");
        assertThat(ModelFiles.save(model.net(), model, copy))
            .allMatch(remark -> remark.contains("lists no colours"));
        assertThat(ModelFiles.open(copy).net()).as("%s", file).isEqualTo(model.net());
        assertThat(Files.mismatch(file, copy) < 0)
            .as("%s", file)
            .isEqualTo(!file.getParent().endsWith("older"));
      }
    }
  }

  @Test
  void anyEditsMergeIntoTheOpenedTextAndReadBack() {
    OpenedModel origin = Shop.open(Shop.TEXT);
    for (int seed = 0; seed < 60; seed++) {
      Edits edits = new Edits(new Random(seed));
      OpenedModel opened = origin;
      Net net = origin.net();
      for (int step = 0; step < 10; step++) {
        net = edits.apply(edits.apply(net));
        ModelFormat.Written written = QpeWriter.write(net, opened, null);
        assertThat(written.keepsSource()).as("seed %d, step %d", seed, step).isTrue();
        OpenedModel reopened = Shop.open(written.text());
        assertThat(reopened.net()).as("seed %d, step %d", seed, step).isEqualTo(net);
        opened = step % 3 == 2 ? reopened : opened;
      }
    }
  }

  /** Random edits, which soon make a net invalid. */
  private record Edits(Random random) {
    private <T> T any(List<T> options) {
      return options.get(random.nextInt(options.size()));
    }

    private <T> List<T> one(List<T> list, UnaryOperator<T> change) {
      List<T> changed = new ArrayList<>(list);
      int at = random.nextInt(list.size());
      changed.set(at, change.apply(list.get(at)));
      return changed;
    }

    private String id() {
      return "_n" + random.nextLong(Long.MAX_VALUE);
    }

    private String text() {
      return any(List.of("", " a ", "<&\"'>", "日本\n語\t", "day", "😀%_"));
    }

    private Quantity quantity() {
      return new Quantity(
          any(
              List.of(
                  "0", "5E6", "-2", "1/x", "#y#", "1/(a+b)", "1/4", "0,5", "", " 1", "2*",
                  "1,000")));
    }

    /** For a field that QPME lacks, whose one attribute is read as people write numbers. */
    private Quantity ownQuantity() {
      Quantity quantity = quantity();
      return quantity.text().equals("0,5") ? new Quantity("2*0,5") : quantity;
    }

    private Distribution distribution() {
      Family family = any(List.of(Family.values()));
      Map<String, Quantity> numbers = new HashMap<>();
      family.numbers(1 + random.nextInt(3)).forEach(name -> numbers.put(name, ownQuantity()));
      Map<String, DataSeries> series = new HashMap<>();
      family.series().forEach(name -> series.put(name, DataSeries.of(random.nextDouble(), 2)));
      return new Distribution(family, numbers, series);
    }

    Net apply(Net net) {
      Page page = net.page();
      return switch (random.nextInt(9)) {
        case 0, 1 -> net.withPage(page.withPlaces(one(page.places(), this::place)));
        case 2, 3 -> net.withPage(page.withTransitions(one(page.transitions(), this::transition)));
        case 4 ->
            net.withQueues(
                one(
                    net.queues(),
                    queue ->
                        queue
                            .withStrategy(any(List.of(Strategy.values())))
                            .withServers(quantity())
                            .withQuantum(ownQuantity())
                            .withDescription(text())));
        case 5 ->
            net.withParameters(
                random.nextBoolean()
                    ? List.of()
                    : List.of(
                        new Parameter("x", Quantity.of(random.nextInt(4)), text()),
                        new Parameter("y", null, "")));
        case 6 -> net.withConfigurations(configurations(net.configurations()));
        case 7 ->
            net.withPage(
                page.withNotes(
                        random.nextBoolean()
                            ? List.of()
                            : List.of(new Note(id(), text(), new Position(1.5, -2))))
                    .withArcs(
                        one(
                            page.arcs(),
                            arc ->
                                arc.withInhibitor(random.nextBoolean())
                                    .withTargetId(any(List.of("_ask", "_lost")))
                                    .withBends(List.of(new Position(random.nextDouble(), 3))))));
        default -> {
          List<Place> places = new ArrayList<>(page.places());
          places.add(
              Place.of(
                  id(), text(), new PlaceKind.Ordinary(), List.of(PlaceColor.of(id(), "_job"))));
          Collections.shuffle(places, random);
          Probe probe =
              new Probe(
                  id(),
                  text(),
                  "_think",
                  Probe.Trigger.EXIT,
                  "",
                  Probe.Trigger.ENTRY,
                  List.of(new Probe.Followed(id(), "_job")));
          yield net.withPage(page.withPlaces(places))
              .withDescription(text())
              .withProbes(random.nextBoolean() ? List.of() : List.of(probe));
        }
      };
    }

    private Place place(Place place) {
      return switch (random.nextInt(4)) {
        case 0 ->
            place
                .withName(text())
                .withPosition(
                    random.nextBoolean()
                        ? null
                        : new Position(random.nextInt(9) / 4.0, random.nextInt(3)));
        case 1 ->
            place.withKind(
                any(
                    List.of(
                        new PlaceKind.Ordinary(),
                        new PlaceKind.Queueing("_qc", true),
                        new PlaceKind.Queueing("", false),
                        new PlaceKind.Subnet(Page.EMPTY))));
        case 2 ->
            place.withColors(
                one(
                    place.colors(),
                    color -> color.withService(random.nextInt(4) == 0 ? null : distribution())));
        default ->
            place.withColors(
                one(
                    place.colors(),
                    color -> color.withInitial(quantity()).withPriority(quantity())));
      };
    }

    private Transition transition(Transition transition) {
      Incidence added =
          new Incidence(
              id(),
              any(List.of(Incidence.Role.values())),
              any(List.of("_think.job", "_lost")),
              quantity());
      return switch (random.nextInt(4)) {
        case 0 -> transition.withTiming(any(List.of(Timing.values()))).withWeight(quantity());
        case 1 ->
            transition.withModes(
                one(
                    transition.modes(),
                    mode ->
                        mode.withDelay(
                            any(
                                Arrays.asList(
                                    null,
                                    distribution(),
                                    Distribution.exponential(1)
                                        .withNumber("rate", ownQuantity()))))));
        case 2 ->
            transition.withModes(
                one(
                    transition.modes(),
                    mode ->
                        mode.withIncidences(
                            Stream.concat(
                                    Stream.of(added),
                                    mode.incidences().stream().skip(random.nextInt(2)))
                                .toList())));
        default ->
            transition.withModes(
                Stream.concat(
                        Stream.of(Mode.of(id(), text(), List.of(added))),
                        transition.modes().stream().skip(random.nextInt(2)))
                    .toList());
      };
    }

    private List<RunConfiguration> configurations(List<RunConfiguration> all) {
      ObservationKey site =
          new ObservationKey(any(List.of("_think.job", "_serve.job")), random.nextBoolean());
      ObservationSettings settings =
          any(
              List.of(
                  ObservationSettings.DEFAULT,
                  ObservationSettings.DEFAULT
                      .withSignificance(0.2)
                      .withBatchSize(7)
                      .withMaxObservations(9)));
      return switch (random.nextInt(5)) {
        case 0 ->
            List.of(RunConfiguration.automatic(id(), any(List.of("gone", "day", "new"))), any(all));
        case 1 -> one(all, each -> each.withName(text()));
        case 2 ->
            one(
                all,
                each ->
                    each.withMethod(any(List.of(RunConfiguration.Method.values())))
                        .withWarmUp(quantity())
                        .withLength(random.nextBoolean() ? null : quantity()));
        case 3 ->
            one(
                all,
                each ->
                    each.withLevels(Map.of(any(List.of("_think", "_serve")), random.nextInt(6))));
        default -> one(all, each -> each.withObservations(Map.of(site, settings)));
      };
    }
  }
}
