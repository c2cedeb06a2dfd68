package org.quipu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quipu.io.qpe.Targets;
import org.quipu.net.DataSeries;
import org.quipu.net.Distribution;
import org.quipu.net.Incidence;
import org.quipu.net.Net;
import org.quipu.net.Parameter;
import org.quipu.net.Place;
import org.quipu.net.PlaceKind;
import org.quipu.net.Position;
import org.quipu.net.Quantity;
import org.quipu.net.Queue;
import org.quipu.net.RunConfiguration;
import org.quipu.net.RunConfiguration.ObservationKey;
import org.quipu.net.Strategy;
import org.quipu.validation.Problem;
import org.quipu.validation.Validator;

class QpeReadingTest {
  private static final String DETERMINISTIC = "distribution-function=\"Deterministic\" p1=\"0.5\"";

  @TempDir Path folder;

  @Test
  void everyPartOfTheModelIsRead() {
    Net net = Shop.NET;
    Place think = net.page().places().get(0);
    assertThat(think.position()).isEqualTo(new Position(10, 20));
    assertThat(think.kind()).isEqualTo(new PlaceKind.Queueing("_qt", false));
    assertThat(think.colors().get(0).initial()).isEqualTo(Quantity.of(5));
    assertThat(think.colors().get(0).service()).isEqualTo(Distribution.exponential(0.25));
    assertThat(Shop.served(net).service()).isEqualTo(Distribution.deterministic(0.5));
    assertThat(net.queues().get(1)).isEqualTo(Queue.of("_qc", "CPU", Strategy.FCFS, 2));
    assertThat(net.page().transitions().get(0).modes().get(0).incidences())
        .containsExactly(
            new Incidence("_i1", Incidence.Role.INPUT, "_think.job", Quantity.ONE),
            new Incidence("_i2", Incidence.Role.OUTPUT, "_serve.job", Quantity.ONE));
    RunConfiguration day = net.configurations().get(0);
    assertThat(day.length().literal()).hasValue(100_000);
    assertThat(day.levels()).isEqualTo(Map.of("_think", 2));
    assertThat(day.observation(new ObservationKey("_serve.job", false)).significance())
        .isEqualTo(0.1);
    assertThat(day.observation(new ObservationKey("_serve.job", true)).batchSize()).isEqualTo(200);
    assertThat(Shop.open(Shop.TEXT).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true", "UTF-16LE,UTF-16,true", "UTF-16BE,UTF-8,true", "UTF-16LE,UTF-16,false",
    "ISO-8859-1,ISO-8859-1,false", "windows-1252,UTF-8,false", "UTF-8,UTF-16,false",
        "UTF-32BE,UTF-32,true"
  })
  void anyEncodingGivesTheSameNet(String actual, String declared, boolean marked) {
    String text =
        (marked ? "\uFEFF" : "") + "\r\n\r\n" + Shop.with("UTF-8", declared, "\n", "\r\n");
    assertThat(ModelFiles.open("a", text.getBytes(Charset.forName(actual))).net())
        .isEqualTo(Shop.NET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void spacesLetterCaseAndDecimalCommasChangeNothingInAnyLocale(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      String text =
          Shop.with(
              "\"IS\"",
              "\" is \"",
              "FIFO",
              "fifo",
              "\"0.25\"",
              "\" 0,25\u00A0\"",
              "Exponential",
              "EXPONENTIAL",
              "\"0.1\"",
              "\"0,1\"");
      assertThat(Shop.open(text).net()).isEqualTo(Shop.NET);
      assertThat(Shop.open(ModelFiles.toText(Shop.NET)).net()).isEqualTo(Shop.NET);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aStrayByteAndWideDigitsSpoilNothing() {
    byte[] bytes = Shop.with("\"0.25\"", "\"０．２５\"").getBytes(Charset.forName("UTF-8"));
    bytes[Shop.TEXT.indexOf("hand")] = (byte) 0xE9;
    OpenedModel model = ModelFiles.open("a", bytes);
    assertThat(model.net()).isEqualTo(Shop.NET);
    assertThat(model.warnings().get(0).message()).contains("Windows-1252");
  }

  @Test
  void anAmbiguousNumberIsNamedAndNotGuessed() {
    OpenedModel model = Shop.open(Shop.with("\"5\" dist", "\"1,500\" dist"));
    assertThat(model.warnings().get(0).message()).contains("Line 14", "1500 or 1.500");
    assertThat(Validator.check(model.net())).anyMatch(Problem::isError);
  }

  @Test
  void filesWithoutAVersionHaveTheirQueuesOnThePlaces() {
    String text =
        Shop.with(
                " qpme-version=\"2.1.0\"",
                "",
                "xsi:type=\"q",
                "type=\"q",
                "queue-ref=\"_qt\"",
                "strategy=\"IS\"",
                "queue-ref=\"_qc\"",
                "strategy=\"PS\" number-of-servers=\"3\"",
                "_serve",
                "17")
            .replaceFirst("(?s)<queues>.*</queues>", "");
    OpenedModel model = Shop.open(text);
    assertThat(model.net().queues().get(1))
        .isEqualTo(Queue.of("_17-queue", "Serve", Strategy.PS, 3));
    assertThat(Validator.check(model.net())).noneMatch(Problem::isError);
    assertThat(ModelFiles.save(model.net(), model, folder.resolve("a.qpe"))).isEmpty();
    assertThat(ModelFiles.open(folder.resolve("a.qpe")).net()).isEqualTo(model.net());
    assertThat(folder.resolve("a.qpe"))
        .content()
        .contains("qpme-version=\"2.1.0\"", "lab:history")
        .doesNotContain(" type=");
  }

  @Test
  void anIdUsedTwiceGoesToThePlaceThatTheArcLeadsTo() {
    OpenedModel model = Shop.open(Shop.with("_serve.job", "_think.job"));
    String served = Shop.served(model.net()).id();
    assertThat(served).isNotEqualTo("_think.job");
    assertThat(model.net().page().transitions())
        .flatMap(transition -> transition.modes().get(0).incidences())
        .map(Incidence::placeColorId)
        .containsExactly("_think.job", served, served, "_think.job");
    assertThat(model.warnings().get(0).message()).contains("used twice");
  }

  @Test
  void aSubnetThatListsItselfIsNamedAndStaysFinite() {
    String subnet =
        "<place id='_s' name='Loop' xsi:type='subnet-place'><subnet><places>%s</places></subnet></place>";
    OpenedModel model =
        Shop.open(Shop.with("<places>", "<places>" + subnet.formatted(subnet.formatted(""))));
    assertThat(model.warnings().get(0).message()).contains("place \"Loop\"", "used twice");
    assertThat(Validator.check(model.net()).toString()).contains("Loop");
  }

  @Test
  void aConnectionToNothingIsIgnoredWithAWarning() {
    OpenedModel model =
        Shop.open(
            Shop.with(
                "<connection id=\"_i2\"",
                "<connection id=\"_x\" source-id=\"_ask.m\" target-id=\"_no\"/><connection id=\"_i2\""));
    assertThat(model.net()).isEqualTo(Shop.NET);
    assertThat(model.warnings().get(0).message())
        .contains("transition \"ask\"", "no longer exists");
  }

  @Test
  void placeholdersAreParametersWithoutADefault() {
    Net net =
        Shop.open(Shop.with("\"0.25\"", "\"#think rate#\"", "\"5\" dist", "\"#users#\" dist"))
            .net();
    assertThat(net.parameters())
        .containsExactly(new Parameter("think rate", null, ""), new Parameter("users", null, ""));
    assertThat(Validator.check(net).toString()).contains("think rate", "users");
    assertThat(Validator.check(Targets.set(net, Map.of("#users#", "3", "think rate", "1/4"))))
        .noneMatch(Problem::isError);
  }

  @Test
  void targetsAreSpeltAsInTheFileAndAMistypedOneSuggestsTheNearest() {
    Net net =
        Targets.set(
            Shop.NET,
            Map.of("Serve:Käufer:c", "0,75", "CPU:number-of-servers", "4", "CPU:strategy", "ps"));
    assertThat(Shop.served(net).service()).isEqualTo(Distribution.deterministic(0.75));
    assertThat(net.queues().get(1)).isEqualTo(Queue.of("_qc", "CPU", Strategy.PS, 4));
    assertThatThrownBy(() -> Targets.set(net, Map.of("Think:Kaufer:lamda", "1")))
        .hasMessageEndingWith("Did you mean \"Think:Käufer:lambda\"?");
    assertThatThrownBy(() -> Targets.set(net, Map.of("Think:Käufer:distribution", "1")))
        .hasMessageStartingWith("Only --set takes a whole distribution");
    assertThatThrownBy(() -> Targets.set(net, Map.of("CPU:servers", "1")))
        .hasMessageEndingWith("Did you mean \"CPU:number-of-servers\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"FIFO\"|\"LIFO\"|line 23: In place \"Serve\", departure-discipline is \"LIFO\"",
        "Deterministic|Cauchy|line 26: In color-ref",
        "statsLevel=\"2\"|statsLevel=\"1e12\"|must be a whole number",
        "location-x=\"10\"|location-x=\"NaN\"|must be a finite number",
        "</queues>|</queue>|line 10: The XML is damaged",
        "urn:lab|urn:quipu:model:3|newer Quipu"
      })
  void aFaultIsReportedWithFileAndLine(String good, String bad, String message) {
    assertThatThrownBy(() -> Shop.open(Shop.with(good, bad)))
        .isInstanceOf(FileException.class)
        .hasMessageStartingWith("shop.qpe")
        .hasMessageContaining(message);
  }

  @Test
  void missingEmptyTruncatedAndForeignFilesEachSaySo() {
    assertThatThrownBy(() -> ModelFiles.open(folder.resolve("no.qpe")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> ModelFiles.open(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Shop.open(" \n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> Shop.open("<html></html>")).hasMessageContaining("<html>");
    for (int length = 1; length < Shop.TEXT.length() - 1; length += 97) {
      String cut = Shop.TEXT.substring(0, length);
      assertThatThrownBy(() -> Shop.open(cut)).hasMessageContaining("ends in the middle");
    }
  }

  @Test
  void noEntityIsResolvedOrExpanded() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    for (String entity :
        List.of("SYSTEM \"" + secret.toUri() + "\"", "\"" + "&#97;".repeat(100) + "\"")) {
      String text =
          Shop.with(
              "<!-- Kept by hand. -->",
              "<!DOCTYPE net [<!ENTITY e " + entity + ">]>",
              "<colors>",
              "<colors>&e;");
      assertThatThrownBy(() -> Shop.open(text))
          .hasMessageContaining("line 2")
          .hasMessageContaining("DOCTYPE");
    }
  }

  @Test
  void filesPastALimitAreRefused() throws IOException {
    String nested = "<places><place><subnet>".repeat(1000);
    assertThatThrownBy(() -> Shop.open("<net>" + nested))
        .hasMessageContaining("deeper than the limit");
    assertThatThrownBy(() -> Shop.open("<net>" + "<a/>".repeat(XmlInput.MAX_ELEMENTS) + "</net>"))
        .hasMessageContaining("XML elements");
    try (var sparse = new RandomAccessFile(folder.resolve("big.qpe").toFile(), "rw")) {
      sparse.setLength(1L << 28);
    }
    assertThatThrownBy(() -> ModelFiles.open(folder.resolve("big.qpe")))
        .hasMessageContaining("128 MB");
  }

  private DataSeries replayed(String path, String content) throws IOException {
    Files.createDirectories(folder.resolve("data"));
    Files.writeString(folder.resolve("data/times.txt"), content, Charset.forName("UTF-16"));
    Path model =
        Files.writeString(
            folder.resolve("m.qpe"),
            Shop.with(
                DETERMINISTIC,
                "distribution-function=\"Replay\" replay_filename=\"" + path + "\""));
    return Shop.served(ModelFiles.open(model).net()).service().series().get("values");
  }

  @Test
  void dataFilesAreFoundWithEitherSlashAndReadAsPeopleSaveThem() throws IOException {
    assertThat(replayed("data\\TIMES.txt", "1.5;2\r\n\r\n 3E2 ;\r\n").values())
        .containsExactly(1.5, 2.0, 300.0);
    assertThat(replayed("data/times.txt", "0,5\n1,250").values()).containsExactly(0.5, 1.25);
    assertThat(replayed("data/times.txt", "7\n1,250").failure())
        .contains("line 2", "1250 or 1.250");
    assertThat(replayed("data/times.txt", "7\nNaN").failure()).contains("line 2", "NaN");
    assertThat(replayed("other.txt", "7").failure()).contains("no such file");
  }

  @Test
  void aColumnThatWasChosenIsSaidAndSavedInVersionTwo() throws IOException {
    assertThat(replayed("data/times.txt", "a;b\n5;7\n3;9").failure())
        .contains("quipu:values-column=\"2\"");
    assertThat(replayed("data/times.txt", "id;wait\n1;7\n2;9").values()).containsExactly(7.0, 9.0);
    OpenedModel model = ModelFiles.open(folder.resolve("m.qpe"));
    assertThat(model.warnings().get(0).message()).contains("column 2 (\"wait\") is taken");
    Path fresh = folder.resolve("fresh.qpe");
    ModelFiles.save(model.net(), model, fresh);
    assertThat(Files.readString(fresh)).contains("values-column=\"wait\"", "urn:quipu:model:2");
    Files.writeString(folder.resolve("data/times.txt"), "size;wait\n50;7\n20;9");
    assertThat(ModelFiles.open(fresh).net()).isEqualTo(model.net());
    assertThat(ModelFiles.open(fresh).warnings()).isEmpty();
  }

  @Test
  void dataAreNotLostWhenTheModelIsSavedAwayFromTheirFile() throws IOException {
    replayed("data/times.txt", "1;2;3");
    OpenedModel model = ModelFiles.open(folder.resolve("m.qpe"));
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere")).resolve("m.qpe");
    assertThat(ModelFiles.save(model.net(), model, elsewhere))
        .singleElement()
        .asString()
        .contains("stored in the model");
    assertThat(ModelFiles.open(elsewhere).net()).isEqualTo(model.net());
  }
}
