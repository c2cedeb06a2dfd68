package org.quipu.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextWidthTest {
  @ParameterizedTest
  @ValueSource(strings = {"SM_InventoryMovement_Disk", "𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷𠮷", "a🚚🚚🚚🚚b🚚🚚🚚🚚"})
  void aTextIsCutToAnyWidthBetweenWholeLetters(String text) {
    for (double width = 40; width < TextWidth.of(text, 12); width += 3) {
      String shown = TextWidth.fitted(text, width, 12);

      assertThat(TextWidth.of(shown, 12)).isLessThanOrEqualTo(width);
      assertThat(UTF_8.newEncoder().canEncode(shown)).as(shown).isTrue();
      String[] ends = shown.split("…", -1);
      assertThat(text).startsWith(ends[0]).endsWith(ends[1]);
    }
    assertThat(TextWidth.fitted(text, TextWidth.of(text, 12), 12)).isEqualTo(text);
  }
}
