package org.quipu.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quipu.drawing.AutoLayout;
import org.quipu.io.ModelFiles;
import org.quipu.io.qpe.Targets;
import org.quipu.io.text.Numerals;
import org.quipu.lesson.Permission;
import org.quipu.net.Net;
import org.quipu.ui.live.examples.Example;
import org.quipu.ui.live.examples.Examples;

class ChangesTest {
  static Stream<String> examples() {
    return Stream.of("web-shop", "workshop", "shared-cpu", "priorities", "variability");
  }

  private static Net example(String name) {
    return Examples.net(Example.named(name).orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyValueIsGuardedAndIsFreedByItsOwnName(String name) {
    Net given = example(name);
    assertThat(
            Changes.forbidden(
                given, Judge.read(ModelFiles.toText(AutoLayout.completed(given))), List.of()))
        .isEmpty();
    Targets.of(given)
        .forEach(
            (target, value) -> {
              if (Numerals.parse(value).isPresent()) {
                Net changed = Targets.set(given, Map.of(target, "77"));
                assertThat(
                        Changes.forbidden(given, changed, List.of(Permission.parse("additions"))))
                    .as(target)
                    .isNotEmpty();
                assertThat(Changes.forbidden(given, changed, List.of(Permission.parse(target))))
                    .as(target)
                    .isEmpty();
              }
            });
  }

  @Test
  void whatChangesTheMeaningOfFiguresIsGuardedToo() {
    Net given = example("web-shop");
    String mode = given.page().transitions().get(0).modes().get(0).id();
    assertThat(
            Changes.forbidden(
                given, given.withAnnotations(given.annotations().withLoss(mode, true)), List.of()))
        .singleElement()
        .asString()
        .contains("mark as a loss");
    var probe = given.probes().get(0);
    assertThat(
            Changes.forbidden(
                given,
                given.withProbes(List.of(probe.withEndPlaceId(probe.startPlaceId()))),
                List.of()))
        .singleElement()
        .asString()
        .contains("The route of");
  }
}
